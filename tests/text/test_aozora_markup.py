from random import Random

import pytest

from jampar.text.aozora import plain_line, plain_lines

RULE = "-" * 55
LEGEND = f"{RULE}\n【テキスト中に現れる記号について】\n\n《》：ルビ\n（例）呟《つぶや》いた\n{RULE}\n"
BODY = "［＃５字下げ］一［＃「一」は中見出し］\n\n［＃改ページ］\n　男は呟《つぶや》いた。\n"
COLOPHON = "\n\n\n底本：「全集」某書房\n入力：某\n青空文庫作成ファイル：\nボランティアの皆さんです。\n"
PLAIN = ["一", "", "　男は呟いた。"]


@pytest.mark.parametrize(
    ("line", "text", "ruby"),
    [
        ("男は呟《つぶや》いた。", "男は呟いた。", ["呟=つぶや"]),
        ("一面｜硝子《ガラス》戸《ど》", "一面硝子戸", ["硝子=がらす", "戸=ど"]),
        ("あの｜霧の都《ロンドン》へ", "あの霧の都へ", ["霧の都=ろんどん"]),
        ("市ヶ谷《いちがや》の人々《ひとびと》", "市ヶ谷の人々", ["市ヶ谷=いちがや", "人々=ひとびと"]),
        ("そのＫ《ケー》とcafe《カフェ》", "そのＫとcafe", ["Ｋ=けー", "cafe=かふぇ"]),
        ("旁《かた／″＼》、愈《いよ／＼》", "旁、愈", ["旁=かたがた", "愈=いよいよ"]),
        ("※［＃「てへん＋丑」、第4水準2-12-93］《ね》じる", "扭じる", ["扭=ね"]),
        ("森※［＃「區＋鳥」、第3水準1-94-69］外《もりおうがい》", "森鷗外", ["森鷗外=もりおうがい"]),
        ("※［＃「口＋世」、U+546D、12-3］と※［＃「山＋角」、123-下-5］", "呭と※", []),
        ("本※［＃始め二重山括弧、1-1-52］あ※［＃終わり二重山括弧、1-1-53］", "本《あ》", []),
        ("壷に［＃「壷《つぼ》に」は底本では「※［＃「壼」、53-下-13］に」］入れる", "壷に入れる", []),
        ("傍点［＃「傍点」に傍点］《ぼうてん》", "傍点", ["傍点=ぼうてん"]),
        ("強敵《友》", "強敵", []),
        ("《重要》甲｜乙、［注］と［＃閉じない", "《重要》甲｜乙、［注］と［＃閉じない", []),
    ],
)
def test_a_line(line, text, ruby):
    found, spans = plain_line(line)
    assert (found, [f"{found[start:end]}={reading}" for start, end, reading in spans]) == (text, ruby)


@pytest.mark.parametrize(
    ("file", "lines"),
    [
        (f"題\n作者\n\n{LEGEND}\n{BODY}{COLOPHON}", PLAIN),
        (f"題。\n作者\n{LEGEND}{BODY}", PLAIN),
        (f"題\n作者\n\n{BODY}{COLOPHON}", PLAIN),
        (f"題\n作者\n\n{LEGEND}\n{BODY}{COLOPHON}" * 2, PLAIN * 2),
        (f"{BODY}\n底本：「全集」\n題\n作者\n\n{LEGEND}{BODY}", PLAIN * 2),
        (BODY, PLAIN),
        ("古池や\n蛙飛び込む\n\n水の音", ["古池や", "蛙飛び込む", "", "水の音"]),
        (f"前\n{RULE}\n中\n{RULE}\n後", ["前", RULE, "中", RULE, "後"]),
    ],
)
def test_only_a_header_and_a_colophon_are_taken_out(file, lines):
    assert [text for text, _ in plain_lines(file.splitlines())] == lines


def test_random_markup_gives_ruby_in_order_inside_the_text():
    random = Random(0)
    marks = ["《", "》", "《か》", "｜", "※", "［＃", "］", "漢", "あ", "、", "1-99-99", "U+D800", "〔", "〕", "／＼"]
    for _ in range(3000):
        text, ruby = plain_line("".join(random.choices(marks, k=12)))
        ends = [0, *[end for start, stop, _ in ruby for end in (start, stop)], len(text)]
        assert ends == sorted(ends)
        assert all(start < stop for start, stop, _ in ruby)
