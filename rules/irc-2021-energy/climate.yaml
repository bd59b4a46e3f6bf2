format: 1

tables:
  county_zones:
    clause: Table N1101.7
    title: Climate zones of the counties
    evidence: read
    keys:
      state: {like: site.state}
      county: {like: site.county}
    columns:
      zone: {like: site.climate_zone}
      marine: {type: boolean}
      warm_humid: {type: boolean}
    # For Virginia and Puerto Rico the code lists only the exceptions. The other places are named here, from the Census
    # Bureau's list of 2020, so that a misspelled name is not taken for one of them.
    grid: tables/county-zones.csv

values:
  site:
    located:
      clause: N1101.7
      about: The county is given, or the whole state is in one zone
      formula: >-
        stated(county) or (stated(state) and state in [
        "american-samoa", "connecticut", "delaware", "district-of-columbia", "guam", "hawaii", "kentucky", "massachusetts",
        "montana", "nebraska", "northern-mariana-islands", "rhode-island", "vermont", "virgin-islands"])
    county_row:
      clause: N1101.7
      about: The name under which the table lists the county
      formula: if stated(county) then county else "all others"
    county_zone:
      clause: N1101.7
      about: Climate zone that the table gives the county
      formula: county_zones.zone(state, county_row)
    energy_zone:
      clause: N1101.7
      about: Climate zone, as stated or else from the county
      formula: if located and not stated(climate_zone) then county_zone else climate_zone
    is_marine:
      clause: N1101.7
      about: The site is in the marine zone
      formula: energy_zone == "marine-4" or marine_climate or (stated(state) and located and county_zones.marine(state, county_row))
    slab_edge_excused:
      clause: N1102.2.9
      about: The site is said to have very heavy termite infestation, so the edge of a slab may be left bare
      formula: stated(very_heavy_termites) and very_heavy_termites
    is_warm_humid:
      clause: N1101.7.1
      about: The site is in a warm humid county
      formula: if stated(state) and located then county_zones.warm_humid(state, county_row) else warm_humid

rules:
  - id: climate-zone-agrees
    clause: N1101.7
    own_check: true
    title: The stated climate zone is not that of the county
    for: site
    when: [stated(climate_zone), stated(state), located, climate_zone != county_zone]
    review: Check the zone and the spelling of the county. The stated zone was used.
    evidence: read
