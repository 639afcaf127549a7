// Usage: models INDEX RELTOL NUMBER... The numbers are rows of parameters, one row after another. Integrates that
// model of cases.inc at each row with GSL's qags, qagiu or qagi, and prints the time and the values as JSON. An
// untimed pass comes first, and nothing is allocated in the timed loop.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using namespace std;

// Each function is given a row. The limits take no notice of x.
using OfRow = double (*)(double x, void *row);
struct Case {
  OfRow f, a, b;
  size_t width;
};
static const double Infinity = INFINITY;
static const Case cases[] = {
#include "cases.inc"
};

static const size_t LIMIT = 1000;

int main(int argc, char **argv) {
  const Case &c = cases[stoi(argv[1])];
  const double tolerance = stod(argv[2]);
  vector<double> numbers;
  for (int i = 3; i < argc; i++) numbers.push_back(stod(argv[i]));
  vector<double> values(numbers.size() / c.width);
  gsl_set_error_handler_off();
  auto *work = gsl_integration_workspace_alloc(LIMIT);

  auto integrateRows = [&] {
    for (size_t k = 0; k < values.size(); k++) {
      double *row = &numbers[k * c.width], error;
      gsl_function f{c.f, row};
      const double a = c.a(0, row), b = c.b(0, row);
      if (isinf(a)) gsl_integration_qagi(&f, 0, tolerance, LIMIT, work, &values[k], &error);
      else if (isinf(b)) gsl_integration_qagiu(&f, a, 0, tolerance, LIMIT, work, &values[k], &error);
      else gsl_integration_qags(&f, a, b, 0, tolerance, LIMIT, work, &values[k], &error);
    }
  };

  integrateRows();
  const auto start = chrono::steady_clock::now();
  integrateRows();
  const double spent = chrono::duration<double, nano>(chrono::steady_clock::now() - start).count();

  printf("{\"nanoseconds\": %g, \"values\": [", spent);
  for (size_t k = 0; k < values.size(); k++) printf("%s\"%.17g\"", k ? ", " : "", values[k]);
  printf("]}\n");
}
