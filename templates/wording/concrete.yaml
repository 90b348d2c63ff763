# Shared by the methods that cite СП 63.13330.
sources:
  concrete_code:
    ru: СП 63.13330.2018. Бетонные и железобетонные конструкции. Основные положения.
    en: SP 63.13330.2018. Concrete and reinforced concrete structures. General provisions.
    short: {ru: СП 63.13330.2018, en: SP 63.13330.2018}
