# Shared by the methods that need the stress from the soil's own weight.
symbols:
  σ_zg: {ru: вертикальное напряжение от собственного веса грунта, en: vertical stress from the soil's own weight}
  γ_j: {ru: удельный вес $j$-го слоя грунта, en: unit weight of layer $j$}
  h_j: {ru: толщина $j$-го слоя грунта, en: thickness of layer $j$}
  γ_w: {ru: удельный вес воды, en: unit weight of water}
  h_w: {ru: толщина этих слоёв ниже уровня подземных вод, en: thickness of those layers below groundwater}

errors:
  groundwater_needed:
    ru: для напряжений от веса грунта нужен уровень подземных вод; задайте groundwater_depth глубиной или словом none, если вод нет
    en: the stress from the soil's weight needs the groundwater level; set groundwater_depth to a depth, or to none for dry ground
  lighter_than_water:
    ru: грунт с удельным весом {weight} ниже уровня подземных вод легче воды; задайте полный удельный вес, без учёта взвешивания
    en: soil weighing {weight} below groundwater is lighter than water; give its total unit weight, not the buoyant one
