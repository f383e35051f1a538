# The stages of `hanbridge align`, and their thresholds. A file in a --tables folder can change any.
format: 1
alignment-stages: dictionary statistics classes patterns expansion
alignment:
  longest: 200                  # words on one side; a longer pair is left unaligned
  # Stage 1
  discount: 0.9                 # d: for differing parts of speech, and for two single characters
  similarity: 0.8               # t1: the least word similarity that makes a link
  name-similarity: 0.7          # the least agreement of two names' consonants
  margin: 0.2                   # candidates this close are told apart by their neighbours
  # Stage 2
  t-score: 1.65
  t-score-of-paper: 0           # 1 divides by the root of the corpus size, as the paper prints it
  iterations: 6
  prior: 3                      # pseudo-counts for a pair of words with similarity 1
  similarity-weight: 10
  smoothing: 0.01
  unaligned: 0.2                # the weight of linking a word to nothing
  diagonal: 1                   # how much like positions in the sentence count
  support: 12                   # how much linked neighbours count
  posterior: 0.6                # the least probability that makes a link
  posterior-with-t-score: 0.25  # ... where the t-score passes too
  # Stage 3
  class-similarity: 0.8         # t2
  class-posterior: 0.01         # the least probability that a link by class must have
  sure: 0.5                     # ts: a link with this score and no close rival is sure
  # Stage 4
  pattern-probability: 0.3      # a mined pattern below this is not used
  # Stage 5
  expansion-similarity: 0.45
  expansion-posterior: 0.5

mining:
  term-dice: 0.1                # pairs below this are never candidates
  term-score: 0.5               # the least re-estimated score of a printed term
  term-evidence: 0.25           # ... and its least Dice score before re-estimation
  pattern-count: 3
  pattern-similarity: 0.6
  pattern-gain: 0.00002
  phrase-dice: 0.1              # a phrase and its translation must go together this often
  fewest-sentences: 20
