from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drc.files.dates import parse_date


@pytest.mark.parametrize(
    "text",
    [
        "2031-03-25", "2031-3-25", "2031/03/25", "2031.03.25", "20310325", "2031–03–25", "2031年3月25日", "25.03.2031",
        "25/3/2031", "3/25/2031", "25 March 2031", "25-MAR-2031", "Mar. 25, 2031", "March 25th, 2031", "25Mar2031",
        "25th of March 2031", "Tuesday, 25 March 2031", "2031-03-25T00:00:00Z",
        "2031-03-25 23:59:59.5+02:00", "3/25/2031 12:00:00 AM", "２０３１-０３-２５",
    ],
)  # fmt: skip
def test_spellings(text):
    assert parse_date(text) == date(2031, 3, 25)


def test_a_year_in_front_or_two_equal_numbers_leave_no_doubt():
    assert parse_date("2031/03/04") == date(2031, 3, 4)
    assert parse_date("04/04/2031") == date(2031, 4, 4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2031", "ambiguous; write 2031-03-04 or 2031-04-03"),
        ("25/03/31", "year of four digits"),
        ("2031-03", "needs a day"),
        ("never", "needs a day"),
        ("47932", "needs a day"),
        ("2031-02-29", "no such day"),
        ("2031-25-03", "no such day"),
        ("25 März 2031", "English name of a month"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)


@given(st.dates(date(1000, 1, 1)), st.sampled_from(["%Y-%m-%d", "%Y%m%d", "%d.%m.%Y", "%m/%d/%Y", "%Y/%m/%d %H:%M"]))
def test_a_date_is_read_as_itself_or_refused_as_ambiguous(day, form):
    if form.endswith("%Y") and day.day <= 12 and day.day != day.month:
        with pytest.raises(ValueError, match="ambiguous"):
            parse_date(day.strftime(form))
    else:
        assert parse_date(day.strftime(form)) == day
