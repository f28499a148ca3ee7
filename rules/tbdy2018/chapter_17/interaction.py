"""The two straight lines between axial force and moment capacity (17.7.3 to 17.7.5), for a column or a wall."""

from auditor.building import vertical, wall
from auditor.engine import Constant, Either, Expr, Plot, Quantity, Text, maximum, where
from tbdy2018.chapter_17.s5_gravity import axial
from tbdy2018.strengths import of_verticals

strengths = of_verticals
OUTER_STEEL = Text(
    "En dış sıralardaki veya uç bölgelerindeki donatı", "Bars of the outermost rows, or of the boundary zones"
)
EDGE_DISTANCE = Text(
    "Yüzden en dış donatının veya uç bölgesinin merkezine uzaklık",
    "From the face to the centre of the outer bars or boundary zone",
)


class Interaction:
    def __init__(self, *, steel: Expr, outer_steel: Expr, width: Expr, depth: Expr, edge: Expr, among: Expr) -> None:
        fcd, fyd = strengths.fcd, strengths.fyd
        self.squash = Quantity(
            "N_0r",
            Text("Eksenel basınç dayanımı", "Strength in axial compression"),
            0.85 * fcd * (vertical.area - steel) + steel * fyd,
            equation="17.45",
        )
        self.tension = Quantity(
            "N_tr", Text("Eksenel çekme dayanımı", "Strength in axial tension"), steel * fyd, equation="17.46"
        )
        self.balanced_force = Quantity(
            "N_br",
            Text("Dengeli durumda eksenel kuvvet", "Axial force at balance"),
            0.42 * fcd * width * depth,
            equation="17.47",
            among=among,
        )
        inner_steel = Quantity(
            "A_sg",
            Text("Geri kalan boyuna donatı", "All other longitudinal bars"),
            maximum(steel - outer_steel, 0),
            among=among,
        )
        self.balanced_moment = Quantity(
            "M_br",
            Text("Dengeli durumda moment", "Moment at balance"),
            0.32 * depth * self.balanced_force + (0.6 * outer_steel + 0.15 * inner_steel) * fyd * (0.5 * depth - edge),
            equation="17.48",
            among=among,
        )
        is_compressed = axial >= self.balanced_force
        self.equation = Either(is_compressed, "17.49", "17.50")
        self.capacity = Quantity(
            "M_r",
            Text("Eksenel kuvvet altında taşıma gücü momenti", "Moment capacity under the axial force"),
            self.balanced_moment
            * where(
                is_compressed,
                (self.squash - axial) / (self.squash - self.balanced_force),
                (axial + self.tension) / (self.balanced_force + self.tension),
            ),
            equation=self.equation,
            among=among,
            floor=0,
        )
        """Negative beyond the squash load, so that it covers no moment, not even none."""
        self.usable = maximum(self.capacity, 0)
        """What may be added up or divided by."""

    def plot(self, moment: Expr) -> Plot:
        none = Constant(0, "kNm")
        corners = [(0 - self.tension, none), (self.balanced_force, self.balanced_moment), (self.squash, none)]
        return Plot([axial], wall.sign_of_sense * moment, corners)
