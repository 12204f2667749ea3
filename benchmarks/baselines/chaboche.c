// The step of @asterion/laws-chaboche in plain C, for two radial back stresses, without viscosity or memory.
// Usage: chaboche STEPS ROUNDS. It prints the best nanoseconds a step, then the last sig_xx and D[1].
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BACK_STRESSES = 2, ALPHA = 8, STATE = ALPHA + 6 * BACK_STRESSES, TURN = 64 };

typedef struct { double K, G, R0, RInf, b, k, w, aInf, C[BACK_STRESSES], gamma[BACK_STRESSES]; } Material;
typedef struct { double stress[6], state[STATE]; } Point;
typedef struct { double oldDecay, oldModulusExcess, f, stiffness, S, m[6], h[6], relaxation[BACK_STRESSES]; } Equation;

static double dot(const double *a, const double *b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
}

static double smallExp(double x) {
  double square = x * x, even = 1680 + square * (180 + square), odd = x * (840 + 20 * square);
  return square > 0.01 ? exp(x) : (even + odd) / (even - odd);
}

static void evaluate(const Material *c, const double *trial, const double *old, double dp, Equation *e) {
  double decay = e->oldDecay * smallExp(-c->b * dp);
  double modulusExcess = e->oldModulusExcess * smallExp(-c->w * dp), recallExcess = (1 - c->aInf) * decay;
  double secant = 3 * c->G, H = secant + c->b * (c->RInf - c->R0) * decay;
  for (int j = 0; j < 6; j++) e->m[j] = trial[j], e->h[j] = 0;
  for (int i = 0; i < BACK_STRESSES; i++) {
    double gamma = c->gamma[i] * (c->aInf + recallExcess), dGamma = -c->b * c->gamma[i] * recallExcess;
    double relaxation = e->relaxation[i] = 1 / (1 + gamma * dp);
    double M = c->C[i] * (1 + modulusExcess) * relaxation;
    double dM = (-c->w * c->C[i] * modulusExcess - M * (gamma + dGamma * dp)) * relaxation;
    for (int j = 0; j < 6; j++) {
      double a = 2. / 3 * old[ALPHA + 6 * i + j];
      e->m[j] -= M * a, e->h[j] -= dM * a;
    }
    secant += M, H += M + dp * dM;
  }
  e->S = sqrt(1.5 * dot(e->m, e->m));
  double scale = 1.5 / e->S;
  for (int j = 0; j < 6; j++) e->m[j] *= scale;
  e->f = e->S - c->RInf - (c->R0 - c->RInf) * decay - dp * secant;
  e->stiffness = H - dot(e->m, e->h);
}

// Every step of the benchmark is plastic. Not inlined, as a solver would call it: else only the last tangent is computed.
__attribute__((noinline)) void integrate(const Material *c, const Point *old, const double *increment, Point *next, double *D) {
  double G = c->G, dilation = increment[0] + increment[1] + increment[2], trial[6];
  for (int j = 0; j < 6; j++)
    next->stress[j] = old->stress[j] + 2 * G * increment[j] + (j < 3 ? (c->K - 2 * G / 3) * dilation : 0);
  double mean = (next->stress[0] + next->stress[1] + next->stress[2]) / 3;
  for (int j = 0; j < 6; j++) trial[j] = next->stress[j] - (j < 3 ? mean : 0);

  Equation e;
  e.oldDecay = exp(-c->b * old->state[0]), e.oldModulusExcess = (c->k - 1) * exp(-c->w * old->state[0]);
  evaluate(c, trial, old->state, 0, &e);
  double tolerance = 2e-14 * (e.S + sqrt(dot(trial, trial)));
  if (e.f <= tolerance) exit(1);
  double dp = e.f / fmax(e.stiffness, G), low = 0, high = INFINITY;
  for (int iteration = 0; iteration < 200; iteration++) {
    evaluate(c, trial, old->state, dp, &e);
    if (fabs(e.f) <= tolerance) break;
    if (e.f > 0) low = dp; else high = dp;
    dp += e.f / e.stiffness;
    if (!(dp > low && dp < high)) dp = high < INFINITY ? (low + high) / 2 : 2 * low;
  }

  next->state[0] = old->state[0] + dp, next->state[1] = 1;
  for (int j = 0; j < 6; j++) {
    next->stress[j] -= 2 * G * dp * e.m[j];
    next->state[2 + j] = old->state[2 + j] + dp * e.m[j];
    for (int i = 0; i < BACK_STRESSES; i++)
      next->state[ALPHA + 6 * i + j] = (old->state[ALPHA + 6 * i + j] + dp * e.m[j]) * e.relaxation[i];
  }
  double z = 1.5 / e.S, mh = 2. / 3 * dot(e.m, e.h), weight = 4 * G * G / e.stiffness;
  double lost = 4 * G * G * dp * z, shear = 2 * G - lost;
  for (int i = 0; i < 6; i++) {
    double row = 2. / 3 * lost * e.m[i] - weight * (e.m[i] + dp * z * (e.h[i] - mh * e.m[i]));
    for (int j = 0; j < 6; j++) D[6 * i + j] = row * e.m[j];
    D[7 * i] += shear;
  }
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++) D[6 * i + j] += c->K - shear / 3;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int steps = atoi(argv[1]), rounds = atoi(argv[2]);
  Material steel = {200000 / 1.2, 200000 / 2.6, 150, 250, 20, 0.6, 15, 0.7, {60000, 8000}, {800, 60}};
  double path[TURN][6] = {{0}}, D[36], best = INFINITY;
  for (int k = 0; k < TURN; k++) path[k][0] = 0.002 * cos(2 * M_PI * k / TURN), path[k][3] = 0.002 * sin(2 * M_PI * k / TURN);
  Point points[2];
  for (int round = 0; round < rounds; round++) {
    struct timespec start, end;
    points[0] = (Point){{0}, {0}};
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int k = 0; k < steps; k++) integrate(&steel, &points[k & 1], path[k % TURN], &points[~k & 1], D);
    clock_gettime(CLOCK_MONOTONIC, &end);
    best = fmin(best, (1e9 * (end.tv_sec - start.tv_sec) + end.tv_nsec - start.tv_nsec) / steps);
  }
  printf("%.17g %.17g %.17g\n", best, points[steps & 1].stress[0], D[1]);
}
