# Chinese verbs too vague to show that two Korean verbs are synonyms. `mine verbs` passes them over.
format: 1
light-verbs: [加以, 进行, 做, 作, 予以, 给予, 搞, 弄, 打, 是, 有, 没有, 干, 做出, 作出, 得到, 受到]
