"""Straight rectangular aluminium fin, by corrected length, per metre of depth."""

from sympy import tanh

from problembank import Problem, Sketch, Text, slips, sqrt

sketch = Sketch(200, 115).hatched(14, 12, 18, 92).rect(32, 52, 128, 12)
sketch.dimension((32, 64), (160, 64), "L", 20).dimension((160, 52), (160, 64), "t", -14)
sketch.pointer((32, 48), (54, 28), "T_b", colour="red").flow((118, 44))

fin = Problem(
    "ch4-ex2",
    title=Text(en="Straight aluminium fin", ar="زعنفة مستقيمة من الألمنيوم"),
    statement=Text(
        en="""A straight aluminium fin ({k}) of length {L} and thickness {t} stands out from a wall at {T_b}. Air at
        {T_inf} cools its faces and its tip with {h}. Use the corrected length, and work per metre of depth.""",
        ar="""تبرز زعنفة مستقيمة من الألمنيوم ({k}) طولها {L} وسمكها {t} من جدار درجة حرارته {T_b}. يبرّد وجهيها
        وطرفها هواءٌ درجة حرارته {T_inf} بمعامل انتقال حرارة بالحمل {h}. استعمل الطول المصحح، واحسب لوحدة العمق.""",
    ),
    sketch=sketch,
)

L = fin.given("L", 7.5, "cm", between=(4, 14), step=0.5)
t = fin.given("t", 3, "mm", between=(1.5, 4), step=0.5)
k = fin.given("k", 200, "W/(m*K)", between=(170, 235), step=5)
h = fin.given("h", 10, "W/(m**2*K)", between=(8, 40), step=1)
T_b = fin.given("T_b", 300, "degC", between=(120, 320), step=5)
T_inf = fin.given("T_inf", 50, "degC", between=(15, 55), step=1)
fin.require(h * t / (2 * k) < 0.06, "the temperature must be nearly uniform across the thickness")

m = fin.step(
    "m",
    sqrt(2 * h / (k * t)),
    "1/m",
    why=Text(en="The fin parameter, with $P/A = 2/t$.", ar="معامل الزعنفة، حيث $P/A = 2/t$."),
)
L_c = fin.step(
    "L_c",
    L + t / 2,
    "m",
    why=Text(en="The corrected length allows for the tip.", ar="الطول المصحح يعوّض عن فقد الحرارة من الطرف."),
)
eta = fin.step(
    "eta",
    tanh(m * L_c) / (m * L_c),
    fraction=True,
    why=Text(en="Efficiency with an insulated tip.", ar="كفاءة زعنفة معزولة الطرف."),
)
q = fin.step(
    "q",
    eta * 2 * L_c * h * (T_b - T_inf),
    "W/m",
    why=Text(en="Both faces lose heat.", ar="يفقد الوجهان كلاهما الحرارة."),
)

fin.ask(m, Text(en="The fin parameter", ar="معامل الزعنفة"))
fin.ask(eta, Text(en="The fin efficiency", ar="كفاءة الزعنفة"))
fin.ask(q, Text(en="The heat loss per metre of depth", ar="الحرارة المفقودة لوحدة العمق"))
fin.mistake(
    {m: sqrt(h / (k * t))}, Text(en="A fin loses heat from both faces.", ar="تفقد الزعنفة الحرارة من وجهيها كليهما.")
)
slips.unconverted(fin, t)
