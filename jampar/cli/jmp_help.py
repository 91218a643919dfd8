"""The text of `jmp --help` that stands before and after its options."""

USAGE = "jmp [options] [TEXT ...]"

DESCRIPTION = """\
Analyse Japanese text: its words, readings, bunsetsu and dependencies.
jmp reads TEXT, or the files named by -i, or standard input, and answers
each line."""

EPILOG = """\
formats for plain text:
  words       the words, with spaces between them
  wakati      the same, cut finer: a stem and its ending are separate
  bunsetsu    the text, with | between bunsetsu
  reading     the text in hiragana
  romaji      the text in Latin letters (Hepburn)
  furigana    HTML, with <ruby> over the kanji

formats for looking at a parse:
  path        one line: rank/cost:surface(POS)/…|…, with | between bunsetsu
  tree        that line, and the tree of the rules that built it
  derivation  a fuller tree, which shows how a predicate nests
  deps        which bunsetsu depends on which, drawn as CaboCha does
  entities    names, dates and amounts
  roles       who did what to whom

formats for other programs:
  csv         one row for each word, for spreadsheets and pandas
  jsonl       one JSON object for each line, with offsets and heads
  mecab       MeCab's lines, with the fields of jumandic
  knp         KNP's lines, for tools such as rhoknp
  conllu      CoNLL-U, for Universal Dependencies; see --units

formats for pictures of the trees:
  svg         an image
  dot         input for Graphviz
  html        one page that compares the paths

examples:
  jmp -f words 梅の花が咲いた。
      cut a text into words
  jmp -n 3 --distinct words くるまでまつ。
      show three ways to cut it
  jmp --column 本文 --field lemma -i reviews.csv
      add a column of dictionary forms to a table
  jmp -f entities -i news.txt
      list the names, dates and amounts in each line
  jmp -f furigana --input-format html -i page.html
      print the same page, with furigana
  jmp -u words.csv ググった
      use your own words, from rows such as ググる,動詞

`jampar --help` lists the tools that search, explain and train."""
