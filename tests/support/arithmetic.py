"""The arithmetic that a scenario shows beside an expected value, worked in exact fractions."""

import ast
import operator
from decimal import Decimal
from fractions import Fraction

_SYMBOLS = str.maketrans("×÷−", "*/-")
_OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_FUNCTIONS = {"min": min, "max": max}


def evaluate(working):
    source = working.translate(_SYMBOLS)

    def value_of(node):
        match node:
            case ast.Constant():
                return Fraction(ast.get_source_segment(source, node))
            case ast.UnaryOp(op=ast.USub()):
                return -value_of(node.operand)
            case ast.BinOp():
                return _OPERATORS[type(node.op)](value_of(node.left), value_of(node.right))
            case ast.Call(func=ast.Name(id=name)):
                return _FUNCTIONS[name](map(value_of, node.args))
        raise ValueError(f"{working!r} is not arithmetic")

    return value_of(ast.parse(source, mode="eval").body)


def rounded(fraction, places):
    """Half away from zero."""
    units = int(abs(fraction) * 10**places + Fraction(1, 2))
    return Decimal(units if fraction >= 0 else -units).scaleb(-places)


def checked_value(cell):
    """The value of a cell such as `0.67 = 2 ÷ 3`, once its arithmetic has been found to give it."""
    value, _, working = cell.partition(" = ")
    if working:
        result = rounded(evaluate(working), places=len(value.partition(".")[2]))
        if result != Decimal(value):
            raise ValueError(f"{working} is {result}, not {value}")
    return value
