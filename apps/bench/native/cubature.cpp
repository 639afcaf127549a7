// Usage: cubature INDEX. Times hcubature on that run of cases.inc, and prints the time, the count and the value as JSON.
#include <cubature.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using namespace std;

struct Case {
  integrand f;
  vector<double> lower, upper;
  double tolerance;
  size_t mostEvaluations;
};
static const Case cases[] = {
#include "cases.inc"
};

static const double BATCH_NANOSECONDS = 6e6;

static double integrate(const Case &c, integrand f, void *data) {
  double value, error;
  hcubature(1, f, data, c.lower.size(), c.lower.data(), c.upper.data(), c.mostEvaluations, 0, c.tolerance,
            ERROR_INDIVIDUAL, &value, &error);
  return value;
}

struct Counter {
  integrand f;
  long evaluations;
};

static int counted(unsigned dimension, const double *x, void *data, unsigned width, double *y) {
  auto *counter = static_cast<Counter *>(data);
  counter->evaluations++;
  return counter->f(dimension, x, nullptr, width, y);
}

int main(int, char **argv) {
  const Case &c = cases[stoi(argv[1])];
  // Counting has a run of its own, so that it is not timed. That run also warms the caches of a new process.
  Counter counter{c.f, 0};
  const double value = integrate(c, counted, &counter);
  double spent = 0;
  long count = 0;
  for (auto start = chrono::steady_clock::now(); spent < BATCH_NANOSECONDS; count++) {
    integrate(c, c.f, nullptr);
    spent = chrono::duration<double, nano>(chrono::steady_clock::now() - start).count();
  }
  printf("{\"nanoseconds\": %g, \"evaluations\": %ld, \"value\": %.17g}\n", spent / count, counter.evaluations, value);
}
