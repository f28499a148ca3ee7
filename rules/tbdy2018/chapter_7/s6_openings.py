"""7.6.9: openings in walls."""

from auditor.building import site, storey, wall, wall_bars, wall_details, wall_opening
from auditor.building.wall_opening import is_in_wall
from auditor.engine import BUILDING, Applies, Check, Constant, Quantity, Rule, Text, any_of, ask, at, every
from tbdy2018.chapter_7.base import WALLS
from tbdy2018.strengths import bar_area

_length = Quantity(
    "ℓ_w",
    Text("Boşluğun bulunduğu perdenin uzunluğu", "Length of the opening's wall"),
    at(wall_details.length, wall_opening.leg),
    among=is_in_wall,
)
_cut_vertical = Quantity(
    Text("A_sv,kesilen", "A_sv,cut"),
    Text("Boşluğun kestiği düşey donatı", "Vertical bars that the opening cuts"),
    wall_opening.width * at(2 * bar_area(wall_bars.web_bar) / wall_bars.vertical_spacing, wall_opening.leg),
    "mm2",
    among=is_in_wall,
)
_cut_horizontal = Quantity(
    Text("A_sh,kesilen", "A_sh,cut"),
    Text("Boşluğun kestiği yatay donatı", "Horizontal bars that the opening cuts"),
    wall_opening.height * at(2 * bar_area(wall.horizontal_bar) / wall.horizontal_spacing, wall_opening.leg),
    "mm2",
    among=is_in_wall,
)

RULES = (
    Rule(
        "TBDY-7.6.9",
        Text("Perdelerde boşluklar", "Openings in walls"),
        Text(
            "Boşluk perdenin orta üçte birinde kalır; perde uzunluğunun ve kat yüksekliğinin %20'sini aşmaz. Kestiği "
            "donatı, çevresine etriyeli olarak eklenir.",
            "An opening lies in the middle third of the wall, and is at most 20 % of its length and of the storey "
            "height. The bars that it cuts are added round it, with ties.",
        ),
        [
            Check(
                "position",
                Text("Orta üçte birde", "Within the middle third"),
                wall_opening.offset + wall_opening.width / 2 <= _length / 6,
                among=is_in_wall,
            ),
            Check(
                "width",
                Text("Boşluğun genişliği", "Width of the opening"),
                wall_opening.width <= 0.20 * _length,
                among=is_in_wall,
            ),
            Check(
                "height",
                Text("Boşluğun yüksekliği", "Height of the opening"),
                wall_opening.height <= 0.20 * storey.height,
                among=is_in_wall,
            ),
            Check(
                "vertical-bars",
                Text("İlave düşey donatı", "Added vertical bars"),
                wall_opening.vertical_steel >= _cut_vertical,
                among=is_in_wall,
            ),
            Check(
                "horizontal-bars",
                Text("İlave yatay donatı", "Added horizontal bars"),
                wall_opening.horizontal_steel >= _cut_horizontal,
                among=is_in_wall,
            ),
            Check(
                "tie-spacing",
                Text("Etriye aralığı", "Tie spacing"),
                wall_opening.tie_spacing <= Constant(150, "mm"),
                among=is_in_wall,
            ),
            ask(
                "on-drawings",
                Text("Perde boşlukları (çizimlerden)", "Openings in walls (from the drawings)"),
                Text(
                    "Perdelerde pencere veya tesisat boşluğu varsa orta üçte birde, perde boyunun ve kat "
                    "yüksekliğinin en çok %20'si büyüklüğünde ve kestiği kadar ilave donatıyla (etriye aralığı en çok "
                    "150 mm) çevrili mi?",
                    "If walls have openings for windows or services, are they in the middle third, at most 20 % of "
                    "the wall's length and of the storey height, and framed by as many bars as they cut, tied at 150 "
                    "mm or less?",
                ),
                when=[
                    Applies(
                        ~site.declares(site.wall_openings, "no"),
                        Text(
                            "Perdelerde boşluk olmadığı beyan edilmiş.",
                            "The building declares that its walls have no openings.",
                        ),
                    ),
                    Applies(
                        ~any_of(every(wall_opening.OPENING), BUILDING),
                        Text(
                            "Boşluklar wall_openings tablosunda verilmiş.", "The openings are given in wall_openings."
                        ),
                    ),
                ],
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Boşluğun tamamı orta üçte birde kalmalıdır. Bodrum çevre perdelerindeki boşluklar denetlenmez.",
                "The whole opening must lie in the middle third. Openings in basement perimeter walls are not checked.",
            )
        ],
    ),
)
