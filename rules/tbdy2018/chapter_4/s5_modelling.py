"""4.4.3.1 and 4.5: what the model of the structure must contain."""

from auditor.building import analysis, beam, grid, storey_results, vertical
from auditor.building.seat import seat
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Rule,
    Text,
    any_of,
    ask,
    given_or_asked,
    is_given,
)
from tbdy2018.chapter_3.classes import design_class
from tbdy2018.chapter_3.s3_height import ON_BASEMENT
from tbdy2018.chapter_4.table_4_1 import flat_share
from tbdy2018.general import GENERAL

_has_long = any_of(beam.span_length >= Constant(20, "m"), BUILDING) | any_of(
    grid.overhang >= Constant(5, "m"), BUILDING
)
_is_carried = vertical.is_column & seat.one_of("beam", "cantilever", "other")
_STIFFNESS = Text("Tablo 4.2'nin çarpanları", "The multipliers of Table 4.2")
_SHELLS = Text("Kirişsiz döşemeler iki boyutlu elemanlarla", "Flat slabs as two-dimensional elements")

RULES = (
    Rule(
        "TBDY-4.4.3.1",
        Text("Düşey deprem için modal hesap", "Modal analysis for the vertical earthquake"),
        Text(
            "DTS 1 ve 2'de 20 m ve üstü kirişler, 5 m ve üstü konsollar, kirişe oturan ve eğik kolonlar düşey "
            "spektrumla (2.3.5), R/I = D = 1 alınarak hesaplanır.",
            "In DTS 1 and 2, beams from 20 m, cantilevers from 5 m, columns on beams and inclined columns are analysed "
            "with the vertical spectrum (2.3.5) and R/I = D = 1.",
        ),
        [
            Check(
                "long-spans",
                Text("Uzun kiriş ve konsollar", "Long beams and cantilevers"),
                ~_has_long,
                question=Text(
                    "20 m ve üstü kirişler ile 5 m ve üstü konsollar düşey spektrumla, R/I = D = 1 alınarak "
                    "hesaplanmış mı?",
                    "Are the beams from 20 m and the cantilevers from 5 m analysed with the vertical spectrum and "
                    "R/I = D = 1?",
                ),
            ),
            Check(
                "columns-on-beams",
                Text("Kirişe oturan kolonlar", "Columns on beams"),
                ~any_of(_is_carried, BUILDING),
                question=Text(
                    "Binada kirişe veya döşemeye oturan kolon var. Bu kolonlar ve onları taşıyan elemanlar düşey "
                    "spektrumla, R/I = D = 1 alınarak hesaplanmış mı?",
                    "The building has columns that stand on a beam or slab. Are they, and the members that carry "
                    "them, analysed with the vertical spectrum and R/I = D = 1?",
                ),
            ),
            ask(
                "inclined-columns",
                Text("Eğik kolonlar", "Inclined columns"),
                Text(
                    "Bütün kolonlar düşey mi; değilse eğik olanlar düşey spektrumla, R/I = D = 1 alınarak hesaplanmış "
                    "mı?",
                    "Are all columns vertical, or else are the inclined ones analysed with the vertical spectrum and "
                    "R/I = D = 1?",
                ),
            ),
        ],
        when=[GENERAL, Applies(design_class <= 2, Text("DTS 3 veya 4.", "The design class is DTS 3 or 4."))],
        readings=[
            Text(
                "Döşemeye oturan veya dolaylı mesnetli kolon, kirişe oturmuş sayılır. Konsol kiriş mesnedinin "
                "ortasından ölçülür; konsol döşemeler de sayılır.",
                "A column on a slab or an indirect support counts as one on a beam. A cantilever beam is measured "
                "from the middle of its support, and cantilever slabs count too.",
            )
        ],
    ),
    Rule(
        "TBDY-4.5.1",
        Text("Hesap modeli", "The model of the structure"),
        Text(
            "Model üç boyutludur ve sönüm oranı %5'tir. Perdeler kabuk elemanlarla, yeterince narinse tek çubukla "
            "modellenir (4.5.3); geçiş döşemeleri iki boyutlu elemanlarla (4.5.7.2).",
            "The model is three-dimensional, with 5 % damping. Walls are shells, or single frame elements if slender "
            "enough (4.5.3); transfer floors are two-dimensional elements (4.5.7.2).",
        ),
        [
            Check(
                "damping",
                Text("Sönüm oranı", "Damping ratio"),
                analysis.damping <= 5,
                when=[Applies(is_given(analysis.damping), Text("Denetçiye soruldu.", "Put to the reviewer."))],
            ),
            ask(
                "model",
                Text("Modelleme kuralları", "Rules of modelling"),
                Text(
                    "Hesap modeli üç boyutlu ve %5 sönümlü mü; varsa perdeler kabuk elemanlarla (en uzun kolu "
                    "yüksekliğinin yarısını aşmıyorsa tek çubukla) ve kolları ayrılmadan, geçiş döşemeleri iki boyutlu "
                    "elemanlarla modellenmiş mi?",
                    "Is the model three-dimensional, with 5 % damping; are any walls shells (or single frame elements, "
                    "if the longest leg is at most half the height) whose legs act as one section, and any transfer "
                    "floors two-dimensional elements?",
                ),
            ),
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.5.6.2",
        Text("Kirişsiz döşemelerin modellenmesi", "Modelling of flat slabs"),
        Text(
            "Kirişsiz döşemeli sistemlerde döşemeler iki boyutlu sonlu elemanlarla modellenir.",
            "In flat-slab systems the floors are modelled with two-dimensional finite elements.",
        ),
        given_or_asked(
            is_given(storey_results.diaphragm),
            [Check("shells", _SHELLS, storey_results.diaphragm.one_of("shell"))],
            ask(
                "shells-in-report",
                _SHELLS,
                Text(
                    "Kirişsiz döşemeler deprem hesabında iki boyutlu sonlu elemanlarla modellenmiş mi?",
                    "Does the seismic analysis model the flat slabs with two-dimensional finite elements?",
                ),
            ),
        ),
        when=[
            GENERAL,
            Applies(
                flat_share > 0.5, Text("Döşemeler çoğunlukla kirişsiz değil.", "The floors are not mostly flat slabs.")
            ),
        ],
        readings=[
            Text(
                "A2 ve A3 düzensizlikleri 3.6.2.2'de denetlenir.", "Irregularities A2 and A3 are checked under 3.6.2.2."
            )
        ],
    ),
    Rule(
        "TBDY-4.5.6.5",
        Text("Döşemeden düşey elemanlara kuvvet aktarımı", "Forces from the floors into columns and walls"),
        Text(
            "Döşemelerin düzlem içi deprem kuvvetlerini kolon ve perdelere aktarabildiği hesapla gösterilir.",
            "A calculation shows that the floors can pass their in-plane earthquake forces to the columns and walls.",
        ),
        [
            ask(
                "transfer",
                Text("Düzlem içi kuvvetlerin aktarımı", "Transfer of in-plane forces"),
                Text(
                    "Hesap raporunda döşemelerin düzlem içi kuvvetlerinin kolon ve perdelere aktarımı gösterilmiş mi?",
                    "Does the calculation report show that the floors' in-plane forces reach the columns and walls?",
                ),
            )
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.5.7.3",
        Text("Rijit bodrumun üstündeki geçiş döşemesi", "Transfer floor over a rigid basement"),
        Text(
            "Bodrumun çevre perdelerine geçen deprem kuvvetleri bulunur; geçiş döşemesi bunları taşıyabilmelidir.",
            "The earthquake forces that pass to the basement's perimeter walls are found, and the transfer floor is "
            "strong enough for them.",
        ),
        [
            ask(
                "transfer-floor",
                Text("Geçiş döşemesinin dayanımı", "Strength of the transfer floor"),
                Text(
                    "Hesap raporu, bodrumun üstündeki döşemenin üst yapının deprem kuvvetlerini çevre perdelerine "
                    "aktarabildiğini gösteriyor mu; gereken aktarma elemanları ve bağlantı donatıları çizilmiş mi?",
                    "Does the calculation report show that the floor over the basement can pass the earthquake forces "
                    "of the upper part to the perimeter walls, and are the collectors and bars that it needs drawn?",
                ),
            )
        ],
        when=[GENERAL, ON_BASEMENT],
    ),
    Rule(
        "TBDY-4.5.8",
        Text("Etkin kesit rijitlikleri", "Effective stiffnesses"),
        Text(
            "Depremli birleşimlerin hesabında kesit rijitlikleri Tablo 4.2'nin çarpanlarıyla azaltılır.",
            "For the seismic combinations, the sections' stiffnesses are reduced by the multipliers of Table 4.2.",
        ),
        given_or_asked(
            is_given(analysis.effective_stiffness),
            [Check("stiffness", _STIFFNESS, analysis.effective_stiffness.one_of("yes"))],
            ask(
                "stiffness-in-report",
                _STIFFNESS,
                Text(
                    "Hesapta Tablo 4.2'nin çarpanları kullanılmış mı (eğilmede kiriş 0,35; kolon 0,70; perde 0,50; "
                    "bağ kirişi 0,15; döşeme 0,25)?",
                    "Does the analysis use the multipliers of Table 4.2 (in bending 0.35 for beams, 0.70 for columns, "
                    "0.50 for walls, 0.15 for coupling beams and 0.25 for slabs)?",
                ),
            ),
        ),
        when=[GENERAL],
    ),
)
