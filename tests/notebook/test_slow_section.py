"""The list of what a building needs is worked after all else, and a run at a time."""

import asyncio

from forms import opened

from infillcalc.notebook import session

HUT = {
    "code": "nz-c7-2024", "grid_x": "0 m; 4 m", "grid_y": "0 m; 5 m", "storey_heights": "3 m", "Z": 0.1, "R": 1,
    "storey_weights": "200 kN", "b_col": "400 mm", "d_col": "400 mm", "b_beam": "300 mm", "d_beam": "450 mm",
    "E_bc": "25 GPa", "f_m": "6 MPa", "t_inf": "200 mm", "site_class": "B", "q_demand": "40 kPa",
    "walls": [{"storey": 1, "line": line, "bay": 1} for line in ("A", "B", 1, 2)],
}  # fmt: skip


def test_an_edit_shows_its_score_at_once_and_never_the_old_list(screen, monkeypatch):
    monkeypatch.setattr(session, "_IDLE", 0.001)
    page, _ = opened("building", HUT, "needs")
    assert "41 kPa" in screen.text

    async def edit():
        page._session.update(HUT | {"q_demand": "60 kPa"}, gradually=True)
        assert page.report.working.sections["needs"].steps
        for wanted in ("still being worked out", "61 kPa"):
            while wanted not in screen.text:
                await asyncio.sleep(0)
            assert "41 kPa" not in screen.text

    asyncio.run(asyncio.wait_for(edit(), 60))
