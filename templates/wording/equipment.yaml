# What the reader says of equipment whose values contradict each other.
equipment:
  no_roller_radius:
    ru: "трение в роликовой направляющей зависит от радиуса роликов; добавьте, например, «roller_radius: 5 см»"
    en: 'friction in a roller guide depends on the rollers'' radius; add, for example, "roller_radius: 5 cm"'
  rollers_do_not_roll:
    ru: коэффициент трения качения {arm} (плечо силы) должен быть меньше радиуса ролика {radius}; проверьте единицы
    en: the rolling friction, {arm}, is a lever arm and must be less than the roller's radius, {radius}; check the units
  ram_too_heavy:
    ru: ударная часть ({ram}) тяжелее всего молота ({whole}); в weight укажите полный вес молота с ударной частью
    en: the ram ({ram}) is heavier than the whole hammer ({whole}); give the hammer's full weight, ram included, as weight
  no_sole_angle:
    ru: "{sole} подошва задаётся своим углом; добавьте sole_angle в градусах"
    en: a {sole} sole is defined by its angle; add sole_angle, in degrees
