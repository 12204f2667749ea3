# The parameters of Mazars' law for a concrete of Eurocode 2, and the curves that they give.
analysis: material
title: C35/45 concrete
material: { law: mazars, class: C35/45, unit: MPa }
