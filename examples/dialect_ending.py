"""Give every verb a dialect ending with one dictionary entry: python examples/dialect_ending.py"""

from pathlib import Path

import jampar

parser = jampar.Parser(user_dicts=[Path(__file__).with_name("dialect_ending.csv")])

for text in ["書きなはれ。", "読みなはれ。", "食べなはれ。", "勉強しなはれ。"]:
    print(parser.parse(text)[0])
