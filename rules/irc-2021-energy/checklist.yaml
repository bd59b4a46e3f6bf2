format: 1

checklist:
  topics:
    energy:
      lines:
        insulation:
          for: insulated_assembly
          asks: [part, r_value, continuous_r_value]
          covers: [N1112, N1113]
          rules: [fenestration-labels, insulation-installation]
        air-sealing:
          says: [A continuous air barrier, a blower door test, sealed and insulated ducts]
          for: building
          asks: [continuous_air_barrier, air_leakage_ach50]
    mechanical:
      lines:
        heating:
          covers: [M1404, M1405, M1406, M1407, M1408, M1409, M1410, M1412, M1413, M1414, M1415, N1103.7]
        ventilation:
          for: ventilation_system
          asks: [fan, airflow, run_time, bedrooms, efficacy]
          covers: [N1103.6]
        appliances:
          says: ["A working space {appliance-working-space.working_depth} deep", "in a garage, ignition {garage-ignition-height} above the floor", clearances and combustion air]
          for: appliance
          asks: [equipment, location, working_depth, working_width]
          covers: [M1201, M1202, M1301, M1302, M1303, M1304, M1308]
          rules: [open-combustion-room]
        dryer:
          for: dryer
          asks: [duct, duct_diameter, duct_length, elbows_90, elbows_45, discharge, opening_distance]
