"""4.3.5 and 4.4: how the designer's forces combine."""

from auditor.building import forces
from auditor.building.forces import Force
from auditor.engine import (
    Expr,
    Quantity,
    Rule,
    Text,
    between,
    maximum,
    minimum,
    where,
)
from tbdy2018 import given_forces
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_4 import s4_equilibrium
from tbdy2018.chapter_4.factors import member_overstrength
from tbdy2018.general import GENERAL


class Combined:
    """One internal force under the combinations of 4.4.4.1, or under those that the designer gives ready."""

    def __init__(self, force: Force) -> None:
        self.force = force
        self.vertical = self._named(
            "E_Z",
            Text("düşey deprem", "vertical earthquake"),
            where(force.dead >= 0, 1, -1) * maximum(2 * sds * abs(force.dead) / 3, force.vertical),
            "4.10",
        )
        self.horizontal = self._named(
            "E_H",
            Text("yatay deprem, doğrultular birleştirilmiş", "horizontal earthquake of both directions"),
            maximum(force.along_x + 0.3 * force.along_y, 0.3 * force.along_x + force.along_y),
            "4.9",
        )
        heavy, light = (
            force.dead + 0.2 * force.snow + 0.3 * self.vertical,
            0.9 * force.dead + force.soil - 0.3 * self.vertical,
        )
        self.rest_high = self._named(
            "0+",
            Text("Denk. 4.11 ve 4.12'nin E_H dışındaki kısmı, en büyük", "Eq. 4.11 and 4.12 without E_H, greatest"),
            maximum(heavy + force.live_high, light),
        )
        self.rest_low = self._named(
            "0−",
            Text("Denk. 4.11 ve 4.12'nin E_H dışındaki kısmı, en küçük", "Eq. 4.11 and 4.12 without E_H, least"),
            minimum(heavy + force.live_low, light),
        )

    def _named(self, suffix: str, name: Text, definition: Expr, equation: str | None = None) -> Quantity:
        worded = Text("{force}: {part}", "{force}: {part}").format(force=self.force.name, part=name)
        return Quantity(
            f"{self.force.symbol}({suffix})", worded, definition, equation=equation, among=self.force.has_cases
        )

    def greater(self, of_cases: Expr, ready: Expr) -> Expr:
        return where(self.force.has_cases, where(self.force.has_ready, maximum(of_cases, ready), of_cases), ready)

    def greatest(self, quake: Expr | None = None) -> Expr:
        """`quake` is what the horizontal earthquake adds, if not the most that it can."""
        return self.greater(self.rest_high + (self.horizontal if quake is None else quake), self.force.ready_high)

    def least(self, quake: Expr | None = None) -> Expr:
        of_cases, ready = self.rest_low - (self.horizontal if quake is None else quake), self.force.ready_low
        return where(self.force.has_cases, where(self.force.has_ready, minimum(of_cases, ready), of_cases), ready)

    def size(self, factor: Expr | None = None) -> Expr:
        """The greatest absolute value, with the horizontal earthquake multiplied by the factor."""
        rest, ready = (
            maximum(abs(self.rest_high), abs(self.rest_low)),
            maximum(abs(self.force.ready_high), abs(self.force.ready_low)),
        )
        if factor is None:
            return self.greater(rest + self.horizontal, ready)
        enclosed = between(ready, factor * ready, self.force.needs_cases)
        return where(self.force.has_cases, self.greater(rest + factor * self.horizontal, ready), enclosed)

    def quake(self) -> Expr:
        """The size under the horizontal earthquake alone, which ready combinations only bound."""
        return where(self.force.has_cases, self.horizontal, between(0, self.size(), self.force.needs_cases))


axial, shear, coupled_axial = Combined(forces.axial), Combined(forces.shear), Combined(forces.coupled_axial)
bottom_moment, top_moment = Combined(forces.bottom_moment), Combined(forces.top_moment)
beam_axial, beam_shear, beam_moment = map(Combined, (forces.beam_axial, forces.beam_shear, forces.beam_moment))
_LISTED = (axial, shear, bottom_moment, top_moment, beam_shear)

RULES = (
    Rule(
        "TBDY-4.3.5",
        Text("Dayanım fazlalığı katsayısı", "Overstrength factor"),
        Text(
            "Kesme gibi gevrek etkilerde depremden gelen kısım, Tablo 4.1'deki D ile büyütülür.",
            "In brittle actions such as shear, the earthquake's part is multiplied by D of Table 4.1.",
        ),
        when=[GENERAL],
        defines=[member_overstrength],
        readings=[
            Text(
                "D, süneklik düzeyine ve binada perde olup olmamasına göre okunur; beyan edilen değer daha büyükse o "
                "alınır. Bodrum katlarda da aynı D kullanılır (4.10.1.5'in azaltması yapılmaz). Beyan edilen D, "
                "4.3.2.1'de denetlenir.",
                "D is read by the ductility level and by whether there are walls; a larger declared value is taken "
                "instead. Basements take the same D, without the relief of 4.10.1.5. The declared D is checked under "
                "4.3.2.1.",
            )
        ],
    ),
    Rule(
        "TBDY-4.4.2.1",
        Text("Deprem doğrultularının birleştirilmesi", "Combining the earthquake's directions"),
        Text(
            "Bir doğrultunun etkisine öbürünün %30'u, iki işaretle de eklenir.",
            "30 % of the effect of one direction is added to that of the other, with either sign.",
        ),
        when=[GENERAL],
        defines=[combined.horizontal for combined in _LISTED],
        readings=[
            Text(
                "Bir doğrultunun birden çok yüklemesi (ek dışmerkezlikler) varsa en elverişsizi alınır.",
                "Of several cases of one direction (the accidental eccentricities), the worst is taken.",
            )
        ],
    ),
    Rule(
        "TBDY-4.4.3.2",
        Text("Düşey deprem etkisi", "Vertical earthquake"),
        Text("Düşey deprem etkisi (2/3) S_DS G alınır.", "The vertical earthquake is taken as (2/3) S_DS G."),
        when=[GENERAL],
        defines=[combined.vertical for combined in _LISTED],
        readings=[
            Text(
                "Verilen EZ yüklemesi (4.4.3.1) bundan büyükse o kullanılır; işareti sabit yükünkidir.",
                "A given case EZ (4.4.3.1) is used where it is larger; its sign is that of the dead load.",
            )
        ],
    ),
    Rule(
        "TBDY-4.4.4.1",
        Text("Depremli yük birleşimleri", "Seismic load combinations"),
        Text(
            "Birleşimler G + Q + 0,2S + E_H + 0,3E_Z (Denk. 4.11) ile 0,9G + H + E_H − 0,3E_Z'dir (Denk. 4.12).",
            "The combinations are G + Q + 0.2S + E_H + 0.3E_Z (Eq. 4.11) and 0.9G + H + E_H − 0.3E_Z (Eq. 4.12).",
        ),
        [*given_forces.CHECKS, *s4_equilibrium.CHECKS],
        when=[GENERAL],
        defines=[value for combined in _LISTED for value in (combined.rest_high, combined.rest_low)],
        readings=[
            Text(
                "Hareketli yük düzenlemelerinin en elverişsizi alınır. Tabloda hiç S veya H yüklemesi yoksa projede "
                "bu yüklerin ayrıca bulunmadığı kabul edilir. Hazır birleşimler verildiği gibi kullanılır.",
                "The worst live-load pattern is taken. A table with no case S or H at all means that the project has "
                "no such separate load. Ready combinations are used as given.",
            ),
            given_forces.READING,
            s4_equilibrium.READING,
        ],
    ),
)
