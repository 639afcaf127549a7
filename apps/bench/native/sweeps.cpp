// Usage: sweeps INDEX ABSTOL. Runs that sweep of cases.inc as a C loop over GSL, and prints the time, the
// evaluations and the values as JSON. Each frequency needs a table of moments of its own, which is timed, but
// only as deep as an untimed trial shows that frequency to need. Nothing is allocated in the timed loop.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using namespace std;

struct Case {
  double (*f)(double, void *);
  string kind;
  double a, b, first, step;
  size_t count;
};
static const Case cases[] = {
#include "cases.inc"
};

static const size_t LIMIT = 1000, DEEPEST = 60;

struct Counter {
  double (*f)(double, void *);
  long evaluations;
};

static double counted(double x, void *data) {
  auto *counter = static_cast<Counter *>(data);
  counter->evaluations++;
  return counter->f(x, nullptr);
}

int main(int, char **argv) {
  const Case &c = cases[stoi(argv[1])];
  const double tolerance = stod(argv[2]);
  const bool cauchy = c.kind == "cauchy";
  const auto weight = c.kind == "sin" ? GSL_INTEG_SINE : GSL_INTEG_COSINE;
  // A value is judged by its distance from the truth, whatever GSL says of it.
  gsl_set_error_handler_off();
  auto *work = gsl_integration_workspace_alloc(LIMIT);
  vector<gsl_integration_qawo_table *> tables(DEEPEST + 1);
  for (size_t depth = 1; depth <= DEEPEST; depth++) tables[depth] = gsl_integration_qawo_table_alloc(1, 1, weight, depth);

  vector<double> values(c.count);
  vector<size_t> depths(c.count, DEEPEST);
  auto integrate = [&](gsl_function *f, size_t k) {
    const double parameter = c.first + k * c.step;
    double error;
    if (cauchy) return gsl_integration_qawc(f, c.a, c.b, parameter, tolerance, 0, LIMIT, work, &values[k], &error);
    gsl_integration_qawo_table_set(tables[depths[k]], parameter, c.b - c.a, weight);
    return gsl_integration_qawo(f, c.a, tolerance, 0, LIMIT, work, tables[depths[k]], &values[k], &error);
  };

  Counter counter{c.f, 0};
  gsl_function plain{c.f, nullptr}, counting{counted, &counter};
  for (size_t k = 0; k < c.count; k++) {
    // The depth needed is the least that changes nothing. GSL does not always report a table that ran out.
    const int status = integrate(&counting, k);
    const double value = values[k];
    depths[k] = 1;
    while ((integrate(&plain, k) != status || values[k] != value) && depths[k] < DEEPEST) depths[k]++;
  }

  const auto start = chrono::steady_clock::now();
  for (size_t k = 0; k < c.count; k++) integrate(&plain, k);
  const double spent = chrono::duration<double, nano>(chrono::steady_clock::now() - start).count();

  printf("{\"nanoseconds\": %g, \"evaluations\": %ld, \"values\": [", spent, counter.evaluations);
  for (size_t k = 0; k < c.count; k++) printf("%s\"%.17g\"", k ? ", " : "", values[k]);
  printf("]}\n");
}
