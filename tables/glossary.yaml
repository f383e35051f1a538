# The words by which glossaries are understood, in any letter case.
format: 1
glossary:
  columns:
    source: [source, src, word, term, original, source term, source text, 原文, 原語, 用語, 원문, 원어, 용어, 源语言, 术语]
    target: [target, tgt, translation, target term, target text, 訳, 訳文, 訳語, 翻訳, 번역, 번역어, 번역문, 역어, 译文, 翻译]
    pos: [pos, part of speech, part_of_speech, part-of-speech, 品詞, 품사, 词性]
    class: [class, semantic class, 意味分類, 의미 분류]
    note: [note, notes, comment, comments, 備考, メモ, 비고, 메모, 설명, 备注]
    ja: [ja, jp, jpn, ja-jp, japanese, 日本語, 일본어, 日语, 日文]
    ko: [ko, kr, kor, ko-kr, korean, 韓国語, 한국어, 韩语, 韩文]
    zh: [zh, zho, zh-cn, zh-hans, chinese, 中国語, 중국어, 中文, 汉语]
  pos:
    noun: [n, n., 名詞, 명사, 名词]
    name: [proper noun, propernoun, 固有名詞, 고유명사, 고유 명사, 专有名词]
    verb: [v, v., 動詞, 동사, 动词]
    adjective: [a, adj, adj., 形容詞, 형용사, 形容词]
    adjectival: [形容動詞, 형용동사]
    adverb: [adv, adv., 副詞, 부사, 副词]
    interjection: [phrase, 感動詞, 감탄사]
  # Without a part of speech, a term that looks like this (source > target) is a predicate.
  guesses:
    '[うくぐすつぬぶむる] > .*[^니]다$': verb
    'い > .*[^니]다$': adjective
    '.(하|되|시키)다 > ': verb
