"""How the rows of a user dictionary are read."""

import pytest

import jampar
from jampar.dictionary.user.reader import read_user_words


def entries(text):
    return sorted((*entry[:4], entry.cost) for entry in read_user_words("u.csv", text).entries())


@pytest.mark.parametrize(
    "text",
    [
        "渋谷,地名,しぶや\nぴよ,名詞,,,-1000\n丸井",
        "渋谷\t地名\tシブヤ\r\nぴよ\t名詞\t\t\t-1000\r\n丸井\r\n",
        "渋谷;地名;ｼﾌﾞﾔ;;\nぴよ;名詞;;;-1000\n丸井;;;;\n;;;;\n",
        "sep=;\n渋谷;地名;しぶや\nぴよ;名詞;;;−１０００\n丸井",
        '\ufeff"渋谷","NNPL","しぶや","",""\n"ぴよ","NNG","","","-1,000"\n"丸井","","","",""\n\x1a',
        '# 私の辞書, "初版\n\n 渋谷 , 名詞-固有名詞-地域 , しぶ や \nぴよ,noun,*,*,-1000.0\n丸井\u3000\n',
        "Surface,POS,Reading,Lemma,Cost\n渋谷,地名,しぶや\nぴよ,名詞,,,-1000\n丸井",
        'メモ,読み,表層形,コスト,品詞\n"駅\nと区",しぶや,渋谷,,地名\n,,ぴよ,-1000,名詞\n,,丸井',
        ",単語,品詞,読み,コスト\n1,渋谷,地名,しぶや\n2,ぴよ,名詞,,-1.0E+03\n3,丸井",
    ],
)
def test_the_ways_to_save_a_table(text):
    expected = [
        ("ぴよ", "NNG", "ぴよ", "ぴよ", -1000),
        ("丸井", "NNP", "", "丸井", 0),
        ("渋谷", "NNPL", "しぶや", "渋谷", 0),
    ]
    assert entries(text) == expected


@pytest.mark.parametrize(
    "word",
    ["(^^;)", "#猫", "*", "Vitamin A", "Steins;Gate", "桐島、部活やめるってよ", "林 たろう", "👩\u200d🔬", 'say "hi"'],
)
def test_odd_words_are_words(word):
    assert [lemma for _, _, _, lemma, _ in entries(word)] == [word]


@pytest.mark.parametrize(
    ("foreign", "own"),
    [
        ("東京スカイツリー,カスタム名詞,トウキョウスカイツリー", "東京スカイツリー,,とうきょうすかいつりー"),
        ("猫,1,1,1,謎,*,*,*,*,*,猫,ネコ,ネコ", "猫,,ねこ"),
        ("ぴよる,1,1,1,謎,*,*,*,五段・ラ行,基本形,ぴよる,ピヨル,ピヨル", "ぴよる,V5R"),
        (
            "ぴよ丸,商品,ピヨマル\nスタバ,ショップ,スタバ\nｉ丸,PRODUCT,アイマル",
            "ぴよ丸,,ぴよまる\nスタバ\nｉ丸,,あいまる",
        ),
        ("abc,1,1,5,ABC社,会社,*,*,*,*,*,エービーシー,abc,*,A,*,*,*", "abc,,えーびーしー\nABC社,,えーびーしー,abc"),
        ("宿,-1,-1,0,宿,名詞,普通名詞,一般,*,*,*,ヤド,宿,*,*,*,*,*\n猫", "猫"),
        ("QRZ,名詞,qrz\nXY,カスタム名詞,ekkusu", "QRZ,名詞\nXY"),
        (
            "関西空港,関西 空港,カンサイ クウコウ,カスタム名詞\n朝青龍,朝青龍,アサショウリュウ,力士",
            "関西空港,,かんさいくうこう\n朝青龍,,あさしょうりゅう",
        ),
        (
            "東京,1,1,1,名詞,固有名詞,地名,一般,*,*,トウキョウ,トウキョウ,東京,トーキョー,東京,トーキョー,固,*,*,*,*",
            "東京,地名,とうきょう",
        ),
        (
            "放っ,1,1,1,動詞,一般,*,*,五段-ラ行,連用形-促音便,ホウル,放る,放っ,ホーッ,放る,ホール,和,*,*,*,*",
            "放る,V5R,ほうる",
        ),
        (
            "サーバ,1,1,1,名詞,普通名詞,一般,*,*,*,サーバー,サーバー-server,サーバ,サーバ,サーバ,サーバ,外,*,*,*,*",
            "サーバ,名詞",
        ),
        (
            "!Microsoft IME Dictionary Tool\n!Format:WORDLIST\n\nだべ\t駄弁\tら行五段\nえも\tエモ\t形容詞",
            "駄弁る,V5R,だべる\nエモい,形容詞",
        ),
        (
            "!!ATOK_TANGO_TEXT_HEADER_1\nしぶや\t渋谷\t固有地名*\t\t\nすまほ\tスマホ\t名詞$",
            "渋谷,地名,しぶや\nスマホ,名詞",
        ),
        (
            "だべる\t駄弁る\t動詞ラ行五段\t俗語\nよろ\tよろしく。\t短縮よみ\nかお\t(^^)\t顔文字",
            "駄弁る,V5R,だべる\n(^^),記号",
        ),
        ('"しぶや","渋谷","地名"\n"すまほ","スマホ","普通名詞"', "渋谷,地名,しぶや\nスマホ,名詞"),
        ("渋谷,しぶや,地名\nぴよ,ピヨ,名詞", "渋谷,地名,しぶや\nぴよ,名詞"),
        ("しぶや\t渋谷\nすまほ\tスマホ", "渋谷,,しぶや\nスマホ"),
        ("渋谷;シブヤ\nぴよ;ピヨ", "渋谷,,しぶや\nぴよ"),
        ("渋谷、しぶや\n丸井、まるい", "渋谷,,しぶや\n丸井,,まるい"),
        ("ググる，動詞\n渋谷,地名，しぶや\n丸井，人名,まるい", "ググる,動詞\n渋谷,地名,しぶや\n丸井,人名,まるい"),
        ("単語，読み\n渋谷，しぶや", "渋谷,,しぶや"),
        ("海、ふたたび\n猫", '"海、ふたたび",NNP\n猫'),
        ("用語集\n作成日,2026-01-05\n単語,読み\n渋谷,しぶや", "渋谷,,しぶや"),
        ("用語集\n\n単語\n渋谷", "渋谷"),
        ("猫,名詞\n単語,読み\n渋谷,しぶや", "猫,名詞\n渋谷,,しぶや"),
        ("押上,駅名,オシアゲ", "押上,,おしあげ"),
        ("工藤,1223,1223,6058,名詞,固有名詞,人名,名,*,*,くどう,クドウ,クドウ", "工藤,人名,くどう,くどう"),
        ("渋谷,,,10,名詞,固有名詞,地域,一般,*,*,渋谷,シブヤ,シブヤ,追加", "渋谷,地名,しぶや"),
        ("渋谷,,,,名詞,固有名詞,一般,*,*,*,*,*,*", "渋谷"),
        ("たん,,,1,名詞,接尾,人名,*,*,*,たん,タン,タン", "たん,敬称"),
        ("名詞,,,1,名詞,一般,*,*,*,*,名詞,メイシ,メイシ", "名詞,名詞,めいし"),
        ("ぴよる,,,1,動詞,自立,*,*,一段,基本形,ぴよる,ピヨル,ピヨル", "ぴよる,V1A"),
        (
            "駄弁っ,,,1,動詞,自立,*,*,五段・ラ行,連用タ接続,駄弁る,ダベッ,ダベッ\n"
            "駄弁る,,,1,動詞,自立,*,*,五段・ラ行,基本形,駄弁る,ダベル,ダベル",
            "駄弁る,V5R,だべる",
        ),
        ("エモかっ,,,1,形容詞,自立,*,*,形容詞・アウオ段,連用タ接続,エモい,エモカッ,エモカッ", "エモい,形容詞"),
        ("渋谷,1.0,1.0,5E+03,名詞,固有名詞,地域,一般,*,*,渋谷,シブヤ,シブヤ", "渋谷,地名,しぶや"),
        ("イイ,,,1,形容詞,自立,*,*,不変化型,基本形,イイ,イイ,イイ", "イイ,NAD"),
        ("気味じゃ,0,0,0,接尾辞,形容詞性名詞接尾辞,ナノ形容詞,ダ列タ系連用ジャ形,気味だ,ぎみじゃ,*", "気味,TND,ぎみ"),
        ("出せれ,1,1,5,出せれ,動詞,一般,*,*,下一段-サ行,仮定形-一般,ダセレ,出す,*,A,*,*,*", "出せる,V1A,だせる,出す"),
        ("渋谷,1,1,5,名詞,地名,*,*,渋谷,しぶや,代表表記:渋谷/しぶや", "渋谷,地名,しぶや"),
        ("ググった,0,0,0,動詞,*,子音動詞ラ行,タ形,ググる,ぐぐった,*", "ググる,動詞"),
        ("卍卍な,0,0,0,形容詞,*,ナ形容詞,ダ列基本連体形,卍卍だ,まんじな,*", "卍卍,形容動詞,まんじ"),
        ("渋谷,4786,4786,5000,渋谷,名詞,固有名詞,地名,一般,*,*,シブヤ,渋谷,*,*,*,*,*", "渋谷,地名,しぶや"),
        ("abc,4786,4786,5000,ABC,名詞,普通名詞,サ変可能,*,*,*,,ABC,*,A,*,*,*", "abc,NVS,,ABC\nABC,NVS"),
        ("a\\u002Cb,1,1,1,a\\u002Cb,名詞,固有名詞,一般,*,*,*,*,*,*,A,*,*,*", '"a,b"'),
        ("わすれ,1,1,5,わすれ,動詞,一般,*,*,下一段-ラ行,連用形-一般,ワスレ,忘れる,*,A,*,*,*", "わすれる,V1A,,忘れる"),
        (
            "IndexForm,LeftId,RightId,Cost,Headword,POS1,POS2,POS3,POS4,POS5,POS6,ReadingForm,NormalizedForm,SplitA\n"
            "渋谷,1,1,5,,名詞,固有名詞,地名,一般,*,*,シブヤ,,",
            "渋谷,地名,しぶや",
        ),
    ],
)
def test_other_analysers_rows(foreign, own):
    assert entries(foreign) == entries(own) != []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("猫,NGG", "unknown part of speech NGG .did you mean NNG"),
        ("猫,ねこ", "unknown part of speech ねこ; a row is surface,POS"),
        (",名詞", "the surface is empty"),
        ("猫,名詞,500", "the reading must be in kana"),
        ("猫,名詞,,,安い", "the cost must be a whole number"),
        ("猫,名詞,,,1.000", "the cost must be a whole number"),
        ("猫,名詞,,,1000001", "the cost must be a whole number"),
        ("猫,名詞,ねこ,猫,1,2", "6 cells"),
        ("ググ,動詞", "give its dictionary form"),
        ("ググる,V5K", "is a stem and then く"),
        ("る,動詞", "is a stem and then る"),
        ("駄弁る,動詞,だべ", "must end in る"),
        ("ぴよる,VKA", "ends in 来る or くる"),
        ("きゃあ,i5K5", "part of a conjugation table"),
        ("蒼月の宿 そうげつのやど", "does not part cells"),
        ("ぴよ丸,固有名刺,ぴよまる", "did you mean 固有名詞"),
        ("ぐぐる,動士", "unknown part of speech 動士"),
        ("すまほ,スマホ,名詞", "cannot tell whether すまほ or スマホ is the word; add a header"),
        ("宿,,,10,名詞,一般,*,*,*,宿,ヤド,ヤド", "宿 stands in the place of the form, so a cell is missing"),
        ("宿,,,10,名詞,一般,*,*,*,*,ヤド,ヤド", "ヤド stands in the place of the lemma"),
        ("宿,,,10,名詞,一般,*,*,*,*,*,宿,ヤド,ヤド", "宿 stands in the place of the reading"),
        ("宿,,10,名詞,一般,*,*,*,*,宿,ヤド,ヤド", "名詞 stands in the place of the cost"),
        ("宿,0,0,10,名詞,地名,*,宿,やど,*", "宿 stands in the place of the pos"),
        ("駄弁っ,,,1,動詞,自立,*,五段・ラ行,連用タ接続,駄弁る,ダベッ,ダベッ", "駄弁る stands in the place of the form"),
        ("IndexForm,LeftId,RightId,Cost,POS_Id,ReadingForm", "add the columns POS1 to POS6"),
        ("人名,ぴよまる,ぴよ丸", "人名 is a part of speech, and a row starts with its word"),
        ("カスタム名詞,ヤド,宿,宿", "カスタム名詞 is a part of speech"),
        ("pos,reading,lemma", "no column for the words"),
        ("ググる 動詞", "does not part cells"),
        ("ググる\t動詞", "does not part cells"),
        ('"猫,名詞\n犬,名詞', "a quoted cell must end"),
        ('"猫\n犬",名詞', "line break"),
        ("surface,pos,readng", "unknown column readng .did you mean reading"),
        ("あ" * 256, "the limit is 255"),
        ("\ud800", "surrogate"),
        ("猫\0,名詞", "control character U.0000"),
    ],
    ids=lambda value: ascii(value[:12]),
)
def test_a_bad_row_is_reported_with_file_line_and_cause(row, cause):
    with pytest.raises(jampar.DictionaryError, match=f"^u.csv:4: .*{cause}"):
        read_user_words("u.csv", f"# words\n花,名詞\n鳥,名詞\n{row}")


@pytest.mark.parametrize(("text", "kind"), [('<?xml version="1.0"?>', "XML"), ('[{"word": "猫"}]', "JSON")])
def test_a_file_that_is_no_table_is_refused(text, kind):
    with pytest.raises(jampar.DictionaryError, match=f"this is {kind}, and not a table"):
        entries(text)


def test_a_word_may_be_named_like_a_part_of_speech():
    found = entries("人名,名詞,じんめい\n地名,ちめい,名詞\n署名,しょめい,商品")
    assert [entry[0] for entry in found] == ["人名", "地名", "署名"]


def test_a_lemma_with_separate_dakuten_is_composed():
    assert entries("ぐぐる,五段,,く\u3099く\u3099る") == entries("ぐぐる,五段")


def test_an_empty_dictionary_has_no_words():
    assert entries("") == entries("surface,pos\n") == []


def test_many_rows():
    lexicon = read_user_words("u.csv", "".join(f"語{number},名詞,ご\n" for number in range(5000)))
    assert len(lexicon) == 5000
    assert lexicon.find("語4999")[0].origin == "u.csv:5000"
