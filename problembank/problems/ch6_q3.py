"""A flat roof in sunshine, black and painted, in British units."""

from sympy import Rational

from problembank import Problem, Sketch, Text, quantity, slips
from problembank.algebra import Expr
from problembank.physics import radiation

FLUX = "Btu/(hr*ft**2)"
CONVECTION = quantity(0.38, "Btu/(hr*ft**2*degR**1.25)")

sketch = Sketch(200, 120).hatched(14, 90, 172, 18).rect(14, 84, 172, 6, fill="dark").circle((24, 18), 11, fill="sun")
sketch.arrow((30, 33), (46, 80), stroke="red", wavy=True).arrow((40, 27), (68, 80), stroke="red", wavy=True)
sketch.label((62, 42), "G", colour="red").pointer((92, 87), (92, 62), "T, alpha, eps")
sketch.arrow((126, 80), (126, 34), stroke="red", wavy=True).label((126, 24), "q", colour="red").flow((164, 78), "T_inf")

roof = Problem(
    "ch6-q3",
    title=Text(en="A flat roof in the sun", ar="سقف مستوٍ تحت الشمس"),
    statement=Text(
        en="""Sunshine of intensity {G} falls on a flat roof that is insulated below. The roof loses heat by convection
        to air at {T_inf}, at the rate $0.38 (T - T_inf)^{1.25}$ in Btu/(h·ft²) with the temperatures in °F. It also
        exchanges radiation with surroundings at the air's temperature, as a surface of emissivity {eps}.

        Its absorptivity for sunshine is {alpha_1} when it is black and {alpha_2} when it is painted; the paint does not
        change its emissivity. Take the state as steady.""",
        ar="""يسقط إشعاع شمسي شدته {G} على سقف مستوٍ معزول من الأسفل. يفقد السقف الحرارة بالحمل إلى هواء درجة حرارته
        {T_inf} بمعدل $0.38 (T - T_inf)^{1.25}$ بوحدة Btu/(h·ft²)، ودرجات الحرارة فيه بالفهرنهايت. كما يتبادل الإشعاع مع
        محيط درجة حرارته كدرجة حرارة الهواء، وانبعاثية السقف {eps}.

        امتصاصية السقف لأشعة الشمس {alpha_1} وهو أسود، و{alpha_2} بعد طلائه، ولا يغيّر الطلاء انبعاثيته. افترض أن الحالة
        مستقرة.""",
    ),
    sketch=sketch,
    system="British",
)

G = roof.given("G", 300, FLUX, between=(160, 330), step=5)
T_inf = roof.given("T_inf", 68, "degF", between=(45, 110), step=1)
eps = roof.given("eps", 0.9, between=(0.82, 0.96), step=0.02, fraction=True)
alpha_1 = roof.given("alpha_1", 0.8, between=(0.8, 0.96), step=0.02, fraction=True)
alpha_2 = roof.given("alpha_2", 0.5, between=(0.25, 0.6), step=0.05, fraction=True)


def convected(T: Expr) -> Expr:
    return CONVECTION * (T - T_inf) ** 1.25


def temperature(name: str, alpha: Expr, why: Text) -> Expr:
    return roof.root(
        name,
        lambda T: (alpha * G, convected(T) + radiation.net_flux(T, T_inf, eps)),
        "degF",
        between=(T_inf, T_inf + quantity(600, "delta_degF")),
        why=why,
    )


balance = Text(
    en="The sunshine that the black roof absorbs leaves by convection and by radiation.",
    ar="ما يمتصه السقف الأسود من أشعة الشمس يغادره بالحمل وبالإشعاع.",
)
T_1 = temperature("T_1", alpha_1, balance)
T_2 = temperature("T_2", alpha_2, Text(en="The same balance for the painted roof.", ar="الموازنة نفسها للسقف المطلي."))
q_1 = roof.step(
    "q_1",
    radiation.net_flux(T_1, T_inf, eps),
    FLUX,
    why=Text(en="The radiation term of the black roof's balance.", ar="حد الإشعاع في موازنة السقف الأسود."),
)
q_2 = roof.step(
    "q_2",
    radiation.net_flux(T_2, T_inf, eps),
    FLUX,
    why=Text(en="The same term for the painted roof.", ar="الحد نفسه للسقف المطلي."),
)

roof.ask(T_1, Text(en="The temperature of the black roof", ar="درجة حرارة السقف الأسود"))
roof.ask(T_2, Text(en="The temperature of the painted roof", ar="درجة حرارة السقف المطلي"))
roof.ask(q_1, Text(en="The black roof's net radiation to the surroundings", ar="صافي إشعاع السقف الأسود إلى المحيط"))
roof.ask(q_2, Text(en="The painted roof's net radiation to the surroundings", ar="صافي إشعاع السقف المطلي إلى المحيط"))
roof.method({q_1: alpha_1 * G - convected(T_1), q_2: alpha_2 * G - convected(T_2)})
slips.not_absolute(roof)
roof.mistake(
    {T: T_inf + (alpha * G / CONVECTION) ** Rational(4, 5) for T, alpha in ((T_1, alpha_1), (T_2, alpha_2))},
    Text(
        en="The given law covers convection alone: the roof's own radiation belongs in the balance too.",
        ar="العلاقة المعطاة تخص الحمل وحده، فأدخل إشعاع السقف في الموازنة أيضًا.",
    ),
)
roof.mistake(
    {alpha_1: 1, alpha_2: 1},
    Text(en="The roof absorbs only a part of the sunshine.", ar="لا يمتص السقف إلا جزءًا من أشعة الشمس."),
    shows_in=[T_2],
)
roof.erratum(
    "The loss 0.38 ΔT^1.25 is said to include radiation",
    "It is convection alone",
    "A law in ΔT^1.25 describes free convection; the roof's radiation is a term of its own in the balance.",
)
