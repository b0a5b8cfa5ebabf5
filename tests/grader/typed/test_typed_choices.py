import pytest

from grader.typed import Unreadable, read_choice

YES = (
    "yes|YES|Yes.| y |true|TRUE|1|✓|✔️|Yes, it freezes|yes it does|(yes)|Answer: yes|freezes = yes|The answer is yes"
    "|It freezes, so yes|نعم|نَعَمْ|نـعـم|\u200fنعم.|أجل|بلى|صح|صحيح|نعم، يتجمد الماء|الجواب: نعم|yes نعم|ﻧﻌﻢ|1a) yes"
)
NO = (
    "no|No!|N|false|0|✗|No, it flows inward|no (inward)|No, it does not|it doesn't|not true|outward: no"
    "|لا|ﻻ|لأ|كلا|كلّا|خطأ|غير صحيح|لا، يتجه إلى الداخل|لا يتجمد|الجواب لا|no / لا"
)
NEITHER = (
    "|-|yes/no|yes or no|نعم أو لا|نعم لا|maybe|no idea|No answer|not sure|لا أعرف|لا ادري|inward|359|0.1|-1|x|nothing"
    "|yesterday|there is no convection|yes or not|N/A|#N/A|" + "yes " * 200
)


@pytest.mark.parametrize("text", YES.split("|"))
def test_yes(text):
    assert read_choice(text) is True


@pytest.mark.parametrize("text", NO.split("|"))
def test_no(text):
    assert read_choice(text) is False


@pytest.mark.parametrize("text", NEITHER.split("|"))
def test_neither(text):
    assert isinstance(read_choice(text), Unreadable)
