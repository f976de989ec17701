"""The words of OpenStreetMap, and of everyday Dutch and English, for the BAG's uses."""

from __future__ import annotations

from ..inputs.values import key

# Other names for the whole of a use.
_SYNONYMS = {
    "woonfunctie": "residential dwelling dwellings home homes housing wonen woning woningen woon",
    "kantoorfunctie": "office offices kantoor kantoren",
    "industriefunctie": "industrial industry industrie",
    "winkelfunctie": "retail shop shops winkel winkels detailhandel",
    "onderwijsfunctie": "education onderwijs",
    "bijeenkomstfunctie": "assembly bijeenkomst",
    "gezondheidszorgfunctie": "healthcare gezondheidszorg zorg zorgfunctie",
    "logiesfunctie": "lodging logies",
    "sportfunctie": "sport sports",
    "celfunctie": "prison cel gevangenis",
    "overigegebruiksfunctie": "overigefunctie",
}

_BLOCKS_OF_FLATS = """apartments apartment_building apartment_block flats block_of_flats dormitory appartementen
    appartementengebouw appartementencomplex flat flatgebouw galerijflat portiekflat studentenflat woontoren
    meergezinswoning meergezinswoningen"""

# Kinds of building that count as a use without being all of it. Day care counts as a school: both are very vulnerable.
_KINDS = {
    "woonfunctie": f"""{_BLOCKS_OF_FLATS} apartment house detached terrace semidetached_house semi bungalow farm
        farmhouse houseboat static_caravan villa appartement huis woonhuis rijtjeshuis rijwoning tussenwoning hoekwoning
        eengezinswoning vrijstaande_woning twee_onder_een_kap bedrijfswoning boerderij woonboerderij woonboot woonark
        woonwagen""",
    "kantoorfunctie": """commercial government townhall courthouse bank police fire_station kantoorgebouw kantoorpand
        gemeentehuis stadhuis politiebureau brandweerkazerne""",
    "industriefunctie": """factory warehouse manufacture workshop hangar greenhouse fabriek magazijn loods werkplaats
        bedrijfshal distributiecentrum kas""",
    "winkelfunctie": """supermarket kiosk mall department_store pharmacy post_office fuel supermarkt winkelcentrum
        warenhuis bouwmarkt tuincentrum apotheek tankstation""",
    "onderwijsfunctie": """school kindergarten childcare college university scholen basisschool middelbare_school
        hogeschool universiteit kinderdagverblijf kinderopvang creche peuterspeelzaal buitenschoolse_opvang bso""",
    "bijeenkomstfunctie": """church chapel cathedral mosque synagogue temple religious place_of_worship restaurant cafe
        bar pub fast_food nightclub cinema theatre library museum community_centre conference_centre events_venue
        kerk kapel moskee synagoge horeca bioscoop theater bibliotheek buurthuis dorpshuis wijkcentrum""",
    "gezondheidszorgfunctie": """hospital nursing_home clinic doctors dentist hospice social_facility retirement_home
        ziekenhuis verpleeghuis verzorgingshuis woonzorgcentrum zorgcentrum zorginstelling kliniek huisarts
        huisartsenpraktijk tandarts gezondheidscentrum""",
    "logiesfunctie": "hotel motel hostel guest_house chalet pension vakantiewoning recreatiewoning vakantiehuis",
    "sportfunctie": """sports_hall sports_centre fitness_centre riding_hall sporthal sportzaal gymzaal sportschool
        zwembad manege""",
    "overigegebruiksfunctie": """shed garage garages carport barn cowshed stable sty farm_auxiliary roof silo
        storage_tank transformer_tower parking schuur schuurtje berging garagebox stal parkeergarage trafohuisje""",
}


def _by_word(words_by_use: dict[str, str]) -> dict[str, str]:
    return {key(word): use for use, words in words_by_use.items() for word in words.split()}


USE_BY_SYNONYM = _by_word(_SYNONYMS)
USE_BY_WORD = {**USE_BY_SYNONYM, **_by_word(_KINDS)}
FLATS = set(map(key, _BLOCKS_OF_FLATS.split()))
