package org.precedent.tuning;

/**
 * How to tune.
 *
 * @param rounds how often at most new weights are found and decoded with
 * @param nbest how many translations of each sentence a round adds
 * @param restarts how many random starting points Powell's method and MERT try in each round
 * @param regularization how strongly expected BLEU is pulled toward the starting weights; the pull
 *     weakens as the number of sentences grows
 * @param heldOut the most sources to hold out when there is no development set
 * @param seed fixes the restarts, the random directions and the held-out sample
 */
public record TuningOptions(
    Method method,
    int rounds,
    int nbest,
    int restarts,
    double regularization,
    int heldOut,
    long seed,
    int threads) {
  /** How weights are fitted to the accumulated n-best lists. */
  public enum Method {
    /** Regularised expected BLEU, by L-BFGS. */
    EXPECTED,
    /** Och's minimum error rate training: exact line searches along each feature. */
    MERT,
    /** Exact line searches along directions that Powell's method updates. */
    POWELL
  }

  /** The settings that {@code precedent tune} starts from. */
  public static TuningOptions defaults(int threads) {
    return new TuningOptions(Method.EXPECTED, 5, 100, 3, 2, 1000, 1, threads);
  }

  public TuningOptions withMethod(Method method) {
    return new TuningOptions(
        method, rounds, nbest, restarts, regularization, heldOut, seed, threads);
  }

  public TuningOptions withRounds(int rounds) {
    return new TuningOptions(
        method, rounds, nbest, restarts, regularization, heldOut, seed, threads);
  }

  public TuningOptions withRegularization(double regularization) {
    return new TuningOptions(
        method, rounds, nbest, restarts, regularization, heldOut, seed, threads);
  }
}
