# Text that passes through exactly and acts as a noun. Where two patterns overlap, the earlier wins.
# A `variable` stands for an unknown value, so a particle after it gets both forms: 을(를).
# A `foreign` span is read as it is written. A `symbol` is no word: it moves with the word beside it.
format: 1
protected:
  - {name: document markup, pos: foreign, pattern: '\ufdd0[^\ufdd1]*\ufdd1|[\ud800-\udfff]+'}
  - {name: terminal colour, pos: symbol, pattern: '\x1b\[[0-9;]{0,30}m'}
  - {name: entity, pos: symbol, pattern: '&(?:nbsp|#\d{1,6});'}
  - {name: code, pos: foreign, pattern: '(?::[a-z:]{1,20}:)?(?:``[^`]{1,300}``|`[^`]{1,300}`_{0,2})'}
  - {name: URL, pos: foreign, pattern: '(?a)(?:https?|ftp|file)://[!#-;=?-~]*[\w/#=&%~+$@*-]'}
  - {name: e-mail, pos: foreign, pattern: '(?a)(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+'}
  - {name: braces, pattern: '\$?\{\{[^{}]{1,100}\}\}|[$%#]?\{[^{}\s]{0,100}\}'}
  - {name: printf, pattern: '(?<![0-9])%(?:\d+\$|\(\w+\))?[-+0#]?\d*(?:\.\d+)?l{0,2}[sdifuxXeEgGcr@]|%\d(?![\d%])|%[A-Z_]{2,40}%'}
  - {name: Windows path, pos: foreign, pattern: '(?a)(?:\b[A-Za-z]:|\\\\\w+)(?:\\[\w.$~-]*)+'}
  - {name: game variable, pattern: '\\[NnVvPp]\[\d{1,5}\]|(?<![A-Za-z])Z[A-Z]{2}Z(?![A-Za-z])'}
  - {name: game code before a particle, pattern: '(?<![\w\]])(?:\\[A-Za-z]{1,3}\[[^\]]{0,40}\]|\[[a-z][ -Z^-~]{0,80}\])(?=[はがをにの](?![ぁ-ん])|[은는이가을를의] )'}
  - {name: game code, pos: symbol, pattern: '\\[A-Za-z]{1,3}\[[^\]]{0,40}\]|\\[nrtNhG.|!^<>{}$]|\[/?[a-z][ -Z^-~]{0,80}\]|</?[A-Za-z][ -;=?-~]{0,200}>'}
  - {name: emphasis, pos: foreign, pattern: '\*{1,2}[A-Za-z_][ -)+-~]{0,80}\*{1,2}'}
  - {name: path, pos: foreign, pattern: '(?a)(?<![\w/.])(?:~|\.{1,2})?(?:/[A-Za-z_.][\w.-]*)+/?'}
  - name: Latin words
    pos: foreign
    pattern: "[A-Za-z_À-ÖØ-öø-ɏͰ-ӿ][0-9A-Za-z_À-ÖØ-öø-ɏͰ-ӿ]*(?:[-./&'’:][0-9A-Za-z_À-ÖØ-öø-ɏͰ-ӿ]+)*(?:\\+\\+|#|\\(\\))?"
