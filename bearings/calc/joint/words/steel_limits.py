from ...text import Text

GAUGE = Text(
    "The columns of bolts lie too close together: EN 1993-1-8, table 3.3 asks for a gauge of "
    "2.4·d = {least} mm.",
    "Die Schraubenspalten liegen zu eng: EN 1993-1-8, Tabelle 3.3 verlangt einen Abstand von "
    "2,4·d = {least} mm.",
    "De boutkolommen liggen te dicht op elkaar: EN 1993-1-8, tabel 3.3 eist een afstand van "
    "2,4·d = {least} mm.",
)
SIDE_DISTANCE = Text(
    "The bolts lie too close to the plate’s sides: EN 1993-1-8, table 3.3 asks for 1.2·d = "
    "{least} mm. With this gauge the plate must be at least {size} mm wide.",
    "Die Schrauben liegen zu nah am seitlichen Plattenrand: EN 1993-1-8, Tabelle 3.3 verlangt "
    "1,2·d = {least} mm. Bei diesem Spaltenabstand muss die Platte mindestens {size} mm breit "
    "sein.",
    "De bouten liggen te dicht bij de zijrand: EN 1993-1-8, tabel 3.3 eist 1,2·d = {least} mm. "
    "Bij deze kolomafstand moet de plaat ten minste {size} mm breed zijn.",
)
ROW_AT_FLANGE = Text(
    "A bolt needs {least} mm to the flange (own rule). The outer rows must be at most {inside} "
    "mm apart on a flush plate, or at least {outside} mm on an extended one.",
    "Eine Schraube braucht {least} mm bis zum Flansch (eigene Regel). Der Abstand der äußeren "
    "Reihen darf bei bündiger Platte höchstens {inside} mm betragen; bei überstehender muss er "
    "mindestens {outside} mm betragen.",
    "Een bout heeft {least} mm tot de flens nodig (eigen regel). De buitenste rijen mogen binnen "
    "de flenzen ten hoogste {inside} mm uit elkaar liggen, en moeten daarbuiten ten minste "
    "{outside} mm uit elkaar liggen.",
)
NO_ROOM_INSIDE = Text(
    "A bolt needs {least} mm to the flange (own rule), which leaves no room between the flanges. "
    "Extend the plate, with the outer rows at least {outside} mm apart.",
    "Eine Schraube braucht {least} mm bis zum Flansch (eigene Regel); zwischen den Flanschen "
    "bleibt so kein Platz. Wählen Sie eine überstehende Platte mit mindestens {outside} mm "
    "zwischen den äußeren Reihen.",
    "Een bout heeft {least} mm tot de flens nodig (eigen regel), dus tussen de flenzen is geen "
    "plaats. Kies een doorstekende plaat met ten minste {outside} mm tussen de buitenste rijen.",
)
INNER_ROW_AT_FLANGE = Text(
    "An inner row lies closer to a flange than the {least} mm that a bolt needs (own rule). The "
    "rows are equally spaced: change their number or the distance of the outer ones.",
    "Eine innere Reihe liegt näher am Flansch als die {least} mm, die eine Schraube braucht "
    "(eigene Regel). Die Reihen sind gleichmäßig verteilt: Ändern Sie ihre Anzahl oder den "
    "Abstand der äußeren.",
    "Een binnenste rij ligt dichter bij een flens dan de {least} mm die een bout nodig heeft "
    "(eigen regel). De rijen zijn gelijk verdeeld: wijzig hun aantal of de afstand van de "
    "buitenste.",
)
BOLT_AT_WEB = Text(
    "A bolt needs {least} mm to the web (own rule). The gauge must be at least {size} mm.",
    "Eine Schraube braucht {least} mm bis zum Steg (eigene Regel). Der Spaltenabstand muss "
    "mindestens {size} mm betragen.",
    "Een bout heeft {least} mm tot het lijf nodig (eigen regel). De kolomafstand moet ten minste "
    "{size} mm zijn.",
)
PLATE_TOO_NARROW = Text(
    "The plate must be at least as wide as the flange, {least} mm (own rule).",
    "Die Platte muss mindestens so breit wie der Flansch sein, {least} mm (eigene Regel).",
    "De plaat moet ten minste zo breed zijn als de flens, {least} mm (eigen regel).",
)
PLATE_TOO_LOW = Text(
    "The plate leaves no room for the flange welds (own rule). It must be at least {least} mm "
    "high.",
    "Die Platte lässt keinen Platz für die Flanschnähte (eigene Regel). Sie muss mindestens "
    "{least} mm hoch sein.",
    "De plaat laat geen plaats voor de flenslassen (eigen regel). Zij moet ten minste {least} mm "
    "hoog zijn.",
)
BESIDE_FLANGE = Text(
    "The bolts lie beside the flange (own rule). The gauge may be at most {most} mm.",
    "Die Schrauben liegen neben dem Flansch (eigene Regel). Der Spaltenabstand darf höchstens "
    "{most} mm betragen.",
    "De bouten liggen naast de flens (eigen regel). De kolomafstand mag ten hoogste {most} mm "
    "zijn.",
)
SLENDER_FLANGE = Text(
    "The flange is too slender: the rules end at class 3. It must be at least {least} mm thick.",
    "Der Flansch ist zu schlank: Die Regeln enden bei Querschnittsklasse 3. Er muss mindestens "
    "{least} mm dick sein.",
    "De flens is te slank: de regels gelden tot en met klasse 3. Hij moet ten minste {least} mm "
    "dik zijn.",
)
SLENDER_WEB = Text(
    "The web is too slender: the rules end at class 3. It must be at least {least} mm thick.",
    "Der Steg ist zu schlank: Die Regeln enden bei Querschnittsklasse 3. Er muss mindestens "
    "{least} mm dick sein.",
    "Het lijf is te slank: de regels gelden tot en met klasse 3. Het moet ten minste {least} mm "
    "dik zijn.",
)
OUTSIDE_LAYER = Text(
    "The holes reach beyond the layer’s sides. The layer must be at least {least} mm wide, and "
    "so the plate {size} mm.",
    "Die Bohrungen ragen seitlich über die Trennschicht hinaus. Die Schicht muss mindestens "
    "{least} mm breit sein, die Platte also {size} mm.",
    "De gaten steken opzij buiten de laag. De laag moet ten minste {least} mm breed zijn, de "
    "plaat dus {size} mm.",
)
SOFT_PLATE = Text(
    "The data sheet’s method presumes a stiff plate. One that is thinner than the bolt, {least} "
    "mm, may not be stiff enough (own rule).",
    "Das Verfahren des Datenblatts setzt eine steife Platte voraus. Ist sie dünner als die "
    "Schraube, {least} mm, kann sie zu weich sein (eigene Regel).",
    "De methode van het datablad gaat uit van een stijve plaat. Is zij dunner dan de bout, "
    "{least} mm, dan kan zij te slap zijn (eigen regel).",
)
WIDE_SPACING = Text(
    "For steel that is exposed to the weather, EN 1993-1-8, table 3.3 limits edge distances to "
    "{edge} mm and spacings to {spacing} mm. This joint exceeds that.",
    "Für bewitterten Stahl begrenzt EN 1993-1-8, Tabelle 3.3 die Randabstände auf {edge} mm und "
    "die Lochabstände auf {spacing} mm. Dieser Stoß liegt darüber.",
    "Voor staal in weer en wind begrenst EN 1993-1-8, tabel 3.3 de randafstanden tot {edge} mm "
    "en de steek tot {spacing} mm. Deze verbinding overschrijdt dat.",
)
