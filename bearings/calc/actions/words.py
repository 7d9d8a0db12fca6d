from ..text import Text

ANNEXES = {
    "en": Text(
        "EN 1990, recommended values", "EN 1990, empfohlene Werte", "EN 1990, aanbevolen waarden"
    ),
    "de": Text("Germany", "Deutschland", "Duitsland"),
    "nl-cc1": Text("Netherlands, CC1", "Niederlande, CC1", "Nederland, CC1"),
    "nl-cc2": Text("Netherlands, CC2", "Niederlande, CC2", "Nederland, CC2"),
    "nl-cc3": Text("Netherlands, CC3", "Niederlande, CC3", "Nederland, CC3"),
}
TYPES = {
    "permanent": Text("Permanent", "Ständig", "Blijvend"),
    "dwelling": Text("Dwelling (A)", "Wohnen (A)", "Wonen (A)"),
    "office": Text("Office (B)", "Büro (B)", "Kantoor (B)"),
    "assembly": Text("Assembly (C)", "Versammlung (C)", "Bijeenkomst (C)"),
    "escape_route": Text("Escape route (C)", "Fluchtweg (C)", "Vluchtweg (C)"),
    "shop": Text("Shop (D)", "Verkauf (D)", "Winkel (D)"),
    "storage": Text("Storage (E)", "Lager (E)", "Opslag (E)"),
    "vehicles": Text("Vehicles (F, G)", "Fahrzeuge (F, G)", "Voertuigen (F, G)"),
    "roof": Text("Roof (H)", "Dach (H)", "Dak (H)"),
    "snow": Text("Snow", "Schnee", "Sneeuw"),
    "snow_high": Text("Snow above 1000 m", "Schnee über 1000 m", "Sneeuw boven 1000 m"),
    "wind": Text("Wind", "Wind", "Wind"),
    "temperature": Text("Temperature", "Temperatur", "Temperatuur"),
    "other": Text("Other", "Sonstige", "Overige"),
}
GROUP = Text(
    "Variable actions of one group exclude each other, such as wind from the left and the right.",
    "Veränderliche Einwirkungen einer Gruppe schließen einander aus, etwa Wind von links und von "
    "rechts.",
    "Veranderlijke belastingen van één groep sluiten elkaar uit, zoals wind van links en van "
    "rechts.",
)

LOADS_OR_ACTIONS = Text(
    "Give load rows or actions, not both.",
    "Geben Sie Lastfälle oder Einzeleinwirkungen an, nicht beides.",
    "Geef belastinggevallen of afzonderlijke belastingen, niet beide.",
)
ANNEX_NEEDED = Text(
    "Choose the annex whose factors combine the actions.",
    "Wählen Sie den Anhang, mit dessen Beiwerten die Einwirkungen kombiniert werden.",
    "Kies de bijlage waarvan de factoren de belastingen combineren.",
)
NO_EFFECT = Text(
    "Give at least one value for this action.",
    "Geben Sie für diese Einwirkung mindestens einen Wert an.",
    "Geef voor deze belasting ten minste één waarde op.",
)
PERMANENT_IN_GROUP = Text(
    "A permanent action always acts, so it belongs to no group.",
    "Eine ständige Einwirkung wirkt immer und gehört daher zu keiner Gruppe.",
    "Een blijvende belasting werkt altijd en hoort dus bij geen groep.",
)
LOAD_FACTOR_TOO_LOW = Text(
    "The factor 1.4 on characteristic values is too low for CC3. Give design values or actions.",
    "Der Faktor 1,4 auf charakteristische Werte ist für CC3 zu niedrig. Geben Sie Bemessungswerte "
    "oder Einzeleinwirkungen an.",
    "De factor 1,4 op karakteristieke waarden is te laag voor CC3. Geef rekenwaarden of "
    "kies ‘Per belasting’.",
)
LOAD_UNDERSTATED = Text(
    "This edition verifies characteristic loads, so the design values were divided by 1.4. Under "
    "this annex γ_G can be as low as {least}, so the real load may be higher than the one "
    "verified. Give actions instead.",
    "Diese Ausgabe weist charakteristische Lasten nach, daher wurden die Bemessungswerte durch 1,4 "
    "geteilt. Nach diesem Anhang kann γ_G bis auf {least} sinken; die wirkliche Last kann also "
    "höher sein als die nachgewiesene. Geben Sie stattdessen Einzeleinwirkungen an.",
    "Deze uitgave toetst karakteristieke belastingen, daarom zijn de rekenwaarden door 1,4 "
    "gedeeld. Volgens deze bijlage kan γ_G slechts {least} zijn, dus de werkelijke belasting kan "
    "hoger zijn dan de getoetste. Kies in plaats daarvan ‘Per belasting’.",
)
TOO_MANY_COMBINATIONS = Text(
    "These actions give more than {most} combinations. Add up actions that always act together.",
    "Diese Einwirkungen ergeben mehr als {most} Kombinationen. Fassen Sie Einwirkungen zusammen, "
    "die immer gemeinsam wirken.",
    "Deze belastingen geven meer dan {most} combinaties. Tel belastingen op die altijd samen "
    "werken.",
)

COMBINATIONS = Text("Combination of actions", "Einwirkungskombination", "Belastingcombinatie")
LEAD_TOGETHER = Text(
    "Own rule: variable actions of the same type lead together.",
    "Eigene Regel: Veränderliche Einwirkungen derselben Art gelten gemeinsam als Leiteinwirkung.",
    "Eigen regel: veranderlijke belastingen van dezelfde soort zijn samen overheersend.",
)
IMPOSED_LEAD_TOGETHER = Text(
    "Imposed loads of the categories A to G lead together.",
    "Nutzlasten der Kategorien A bis G gelten gemeinsam als Leiteinwirkung.",
    "Opgelegde belastingen van de categorieën A tot en met G zijn samen overheersend.",
)
OTHER_IN_FULL = Text(
    "Own rule: an action of the type “Other” takes ψ₀ = 1.",
    "Eigene Regel: Für eine Einwirkung der Art „Sonstige“ gilt ψ₀ = 1.",
    "Eigen regel: voor een belasting van de soort ‘Overige’ geldt ψ₀ = 1.",
)
VERIFIED = Text(
    "Combinations verified: {count}. Those that govern a verification or first give a notice are "
    "listed.",
    "Nachgewiesene Kombinationen: {count}. Aufgeführt sind die, die für einen Nachweis maßgebend "
    "sind oder zuerst einen Hinweis auslösen.",
    "Getoetste combinaties: {count}. Vermeld zijn de combinaties die maatgevend zijn voor een "
    "toets of als eerste een melding geven.",
)
