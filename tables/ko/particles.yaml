# Particles whose form depends on the sound before them.
format: 1
# After a consonant, after a vowel, after ㄹ, and after a placeholder. A target may use any form.
# Others need no row if they only gain a syllable after a consonant: (이)라고.
particles:
  이/가: [이, 가, 이, 이(가)]
  을/를: [을, 를, 을, 을(를)]
  은/는: [은, 는, 은, 은(는)]
  과/와: [과, 와, 과, 과(와)]
  (으)로: [으로, 로, 로, (으)로]
  (으)로서: [으로서, 로서, 로서, (으)로서]
  (으)로써: [으로써, 로써, 로써, (으)로써]
  (으)로부터: [으로부터, 로부터, 로부터, (으)로부터]
  아/야: [아, 야, 아, 아(야)]
  # Listed so that a predicate before them is first made a noun.
  에: []
  에서: []
  에게: []
  의: []
  도: []
  만: []
  보다: []
  부터: []
  까지: []
  밖에: []
  조차: []
  처럼: []
  만큼: []
  (이)나: [이나, 나, 이나, (이)나]
  (이)라도: [이라도, 라도, 이라도, (이)라도]
  (이)야말로: [이야말로, 야말로, 이야말로, (이)야말로]
# These give way when one of the listed particles follows.
displacements:
  이/가: [은/는, 도]
  을/를: [은/는, 도]
contractions:
  {나+가: 내가, 저+가: 제가, 너+가: 네가, 누구+가: 누가, 나+의: 내, 저+의: 제, 너+의: 네,
   우리+의: 우리, 거+가: 게, 거+는: 건, 거+를: 걸, 뭐+를: 뭘,
   위해+는: 위해서는, 위해+도: 위해서도, 대해+는: 대해서는, 대해+도: 대해서도, 관해+는: 관해서는,
   의해+는: 의해서는, 의해+도: 의해서도, 통해+는: 통해서는, 통해+도: 통해서도, 통해+만: 통해서만}
# For text that ends in no Hangul: a pattern for its end, and a syllable that ends in the same
# sound. The first that fits counts; with none, the sound is a vowel.
final-sounds:
  '[1-9]0|0': 십
  '[178]': 일
  '[36]': 삼
  '(?<![a-z])[LR]|(?<![A-Za-z])[lr]': 엘
  '(?<![a-z])[MN]|(?<![A-Za-z])[mn]': 엔
  '[A-Z]|(?<![A-Za-z])(?:[cmk]?m|[A-Za-z])': 에이
  '(?<![A-Za-z])[km]?g': 램
  'l|le': 엘
  '[mn]|ng|[aeiou][mn]e|mb': 엔
  'ck|[^aeiou][aeiou][ptbck]|ook|^[aeiou]pp?|pp': 북
