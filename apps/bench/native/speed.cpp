// Usage: speed INDEX. Times GSL on that call of cases.inc, and prints the time and the value as JSON.
// GSL gets its best case: the workspace and the table of moments are made outside the timed loop.
#include <gsl/gsl_integration.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>

using namespace std;

struct Case {
  double (*f)(double, void *);
  string routine;
  double a, b, tolerance, parameter;
  bool sine;
};
static const Case cases[] = {
#include "cases.inc"
};

static const size_t LIMIT = 1000, DEPTH = 50;
static const double BATCH_NANOSECONDS = 6e6;

int main(int, char **argv) {
  const Case &c = cases[stoi(argv[1])];
  gsl_function f{c.f, nullptr};
  auto *work = gsl_integration_workspace_alloc(LIMIT);
  auto *moments = gsl_integration_qawo_table_alloc(c.parameter, c.b - c.a, c.sine ? GSL_INTEG_SINE : GSL_INTEG_COSINE, DEPTH);
  const bool general = c.routine == "qags", cauchy = c.routine == "qawc";
  double value, error, best = INFINITY;
  // The first batch warms the caches of a new process.
  for (int batch = 0; batch < 2; batch++) {
    double spent = 0;
    long count = 0;
    for (auto start = chrono::steady_clock::now(); spent < BATCH_NANOSECONDS; count += 20) {
      for (int i = 0; i < 20; i++) {
        if (general) gsl_integration_qags(&f, c.a, c.b, 0, c.tolerance, LIMIT, work, &value, &error);
        else if (cauchy) gsl_integration_qawc(&f, c.a, c.b, c.parameter, 0, c.tolerance, LIMIT, work, &value, &error);
        else gsl_integration_qawo(&f, c.a, 0, c.tolerance, LIMIT, work, moments, &value, &error);
      }
      spent = chrono::duration<double, nano>(chrono::steady_clock::now() - start).count();
    }
    best = fmin(best, spent / count);
  }
  printf("{\"nanoseconds\": %g, \"value\": %.17g}\n", best, value);
}
