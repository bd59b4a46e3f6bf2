Feature: The tables of the energy and mechanical chapters

  Background:
    Given the pack irc-2021-energy

  Scenario: The figures of each table add up to those of the printed one
    Then table fenestration_limits has 5 figures under vertical, which add up to 1.8 U
    And table fenestration_limits has 5 figures under skylight, which add up to 3.05 U
    And table fenestration_limits has 4 figures under shgc, which add up to 1.15
    And table u_factors has 7 figures under ceiling, which add up to 0.183 U
    And table u_factors has 7 figures under frame_wall, which add up to 0.408 U
    And table u_factors has 7 figures under mass_wall, which add up to 0.757 U
    And table u_factors has 7 figures under floor, which add up to 0.316 U
    And table u_factors has 7 figures under basement_wall, which add up to 1.02 U
    And table u_factors has 7 figures under crawl_space_wall, which add up to 1.32 U
    And table r_values has 7 figures under ceiling, which add up to 368 R
    And table r_values has 7 figures under mass_wall, which add up to 70 R
    And table r_values has 7 figures under mass_wall_inside, which add up to 94 R
    And table r_values has 7 figures under slab, which add up to 50 R
    And table r_values has 7 figures under slab_depth, which add up to 18 ft
    And table r_values has 7 figures under floor, which add up to 162 R
    And table wall_r_values has 15 figures under cavity, which add up to 155 R
    And table foundation_r_values has 16 figures under cavity, which add up to 84 R
    And table ventilation_rates has 30 figures under airflow, which add up to 2925 cfm
    And table run_time_factors has 6 figures under factor, which add up to 12.8
    And table exhaust_duct_lengths has 37 figures under length, which add up to 2665 ft
    And table dryer_elbows has 4 figures under at_45, which add up to 63 in
    And table dryer_elbows has 4 figures under at_90, which add up to 118 in
    And table rating_index_limits has 6 figures under index, which add up to 319
    And table u_factors has 7 figures under mass_wall_inside, which add up to 0.696 U
    And table fenestration_limits has 5 figures under high_or_windborne, which add up to 1.82 U
    And table fenestration_limits has 4 figures under skylight_shgc, which add up to 1.3
    And table fan_efficacies has 5 figures under efficacy, which add up to 14.1
    And table exhaust_rates has 4 figures under airflow, which add up to 195 cfm
