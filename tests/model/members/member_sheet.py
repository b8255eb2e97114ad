"""A sheet of members alone, and the sections that the tests share."""

from infillcalc import Sheet
from infillcalc.calc.calc import Calc
from infillcalc.calc.kinds import Length, kind_of
from infillcalc.calc.values import Value
from infillcalc.calc.working import Working
from infillcalc.model import members
from infillcalc.sheets.frame_inputs import COLUMNS
from infillcalc.sheets.inputs import pick

KIP, KIP_FT, LB = 4448.221615, 1355.817948, 4.448221615
INPUTS = [
    *pick("f_c b_col d_col b_beam d_beam b_col_2 E_bc I_bc"),
    *pick("M_col M_beam M_col_cap M_beam_cap V_col_cap V_beam_cap V_fre"),
    *members.inputs.ALL,
]
FOR_EACH_STOREY = [*pick("b_col d_col"), *COLUMNS]
COLUMN = {
    "b_col": "400 mm", "d_col": "400 mm", "f_c": "30 MPa", "f_y_bar": "324 MPa", "col_cover": "70 mm",
    "col_bars": "3-20 mm; 2-20 mm; 3-20 mm", "col_ties": "2-10 mm @ 250 mm", "N_col": "500 kN",
}  # fmt: skip
BEAM = {
    "b_beam": "300 mm", "d_beam": "500 mm", "f_c": "30 MPa", "f_y_bar": "324 MPa", "beam_cover": "40 mm",
    "beam_bars": "4D20; 2D20", "beam_ties": "R10@200",
}  # fmt: skip
STEEL = {
    "b_col": "200 mm", "d_col": "300 mm", "t_f_col": "15 mm", "t_w_col": "10 mm", "f_y_steel": "300 MPa",
    "N_col": "1044 kN",
}  # fmt: skip


def millimetres(number):
    return Value(number / 1e3, kind_of(Length), "a_v")


def page(typed, inputs=INPUTS):
    """A blank page with these inputs, and what gets written on it."""
    sheet = Sheet("members", "Members", inputs, lambda calc: None)
    working = Working(sheet.read(typed))
    return Calc(sheet.by_name, working), working


def described(typed, role=members.COLUMN, new=False, **changes):
    calc, _ = page(typed | changes)
    return calc, members.describe(calc, role, new=new)


def whole(typed, new=False):
    """The report of everything that can be worked for the members given."""

    def work(calc):
        for role in (members.COLUMN, members.BEAM):
            calc.section(role.noun, role.noun.title())
            if member := members.describe(calc, role, new=new):
                moments = members.moments(calc, member)
                members.overstrength(calc, member, moments)
                if new:
                    members.design_moment(calc, member)
                members.shear_capacity(calc, member, millimetres(900), hinges=False)
                if role == members.COLUMN:
                    members.joint_capacity(calc, member)
                members.draw(calc, member, Value(0.6 * moments.weaker, moments.weaker.kind))

    return Sheet("members", "Members", INPUTS, work).calculate(typed)


def printed(report):
    """The page's sentences and the meanings of its steps."""
    blocks = [block for section in report.working.sections.values() for block in section.blocks]
    return "\n".join(block if isinstance(block, str) else getattr(block, "meaning", "") for block in blocks)
