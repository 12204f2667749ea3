"""The lowest damped frequencies of M q'' + (C + speed G) q' + K q = 0 at each speed, by SciPy's solvers."""

import json
import sys
import time

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import LinearOperator, eigs, splu

with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
size, modes, speeds = problem["size"], problem["modes"], problem["speeds"]


def matrix(name):
    rows, columns, values = np.array(problem[name]).T
    return sparse.csc_matrix((values, (rows.astype(int), columns.astype(int))), shape=(size, size))


M, C, G, K = map(matrix, ["mass", "damping", "gyroscopic", "stiffness"])


def lowest(roots):
    frequencies = np.sort(roots.imag) / (2 * np.pi)
    return frequencies[frequencies > 1][:modes].tolist()


def shift_invert():
    """SciPy's own shift-invert mode, on the first-order form."""
    identity = sparse.identity(size, format="csc")
    inertia = sparse.block_diag([identity, M], format="csc")
    for speed in speeds:
        state = sparse.bmat([[None, identity], [-K, -C - speed * G]], format="csc")
        yield lowest(eigs(state, k=2 * modes, M=inertia, sigma=0, tol=1e-7, v0=np.ones(2 * size))[0])


def tailored():
    """ARPACK on an inverse written for this problem: K, which does not follow the speed here, is factorised once."""
    factors = splu(K)
    for speed in speeds:
        row = sparse.hstack([C + speed * G, M], format="csr")
        inverse = LinearOperator(
            (2 * size, 2 * size), lambda z: np.concatenate([-factors.solve(row @ z), z[:size]]), dtype=float
        )
        values, _ = eigs(inverse, k=2 * modes, tol=1e-7, v0=np.ones(2 * size))
        yield lowest(1 / values)


def dense():
    """Only the first speeds: the time is scaled to them all."""
    stiffness, damping, gyroscopic = (linalg.solve(M.toarray(), A.toarray()) for A in (K, C, G))
    for speed in speeds[1:3]:
        state = np.block([[np.zeros((size, size)), np.eye(size)], [-stiffness, -damping - speed * gyroscopic]])
        yield lowest(linalg.eig(state)[0])


def timed(solver):
    start = time.perf_counter()
    frequencies = list(solver())
    return (time.perf_counter() - start) * len(speeds) / len(frequencies), frequencies


def median(solver):
    return sorted(timed(solver) for _ in range(3))[1]


seconds, frequencies = median(shift_invert)
times = {"sparse": seconds, "tailored": median(tailored)[0], "dense": timed(dense)[0]}
json.dump({**times, "frequencies": frequencies}, sys.stdout)
