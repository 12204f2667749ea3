// A wall 0.5 m thick, cut by a gap of 140 µm. gmsh -2 wall.geo
gap = 140e-6;
For k In {0:1}
  s = 2 * k - 1;
  n = 4 * k;
  Point(n + 1) = {0, s * gap / 2, 0};
  Point(n + 2) = {0.5, s * gap / 2, 0};
  Point(n + 3) = {0.5, s * 0.25, 0};
  Point(n + 4) = {0, s * 0.25, 0};
  Line(n + 1) = {n + 1, n + 2};
  Line(n + 2) = {n + 2, n + 3};
  Line(n + 3) = {n + 4, n + 3};
  Line(n + 4) = {n + 1, n + 4};
  Curve Loop(k + 1) = {n + 1, n + 2, -(n + 3), -(n + 4)};
  Plane Surface(k + 1) = {k + 1};
  Transfinite Curve{n + 1, n + 3} = 21 Using Progression 1.17;
  Transfinite Curve{n + 2, n + 4} = 11 Using Progression 1.45;
  Transfinite Surface{k + 1};
  Recombine Surface{k + 1};
EndFor
Reverse Surface{1};
Physical Surface("concrete") = {1, 2};
Physical Curve("lower") = {1};
Physical Curve("upper") = {5};
Physical Curve("held") = {3, 7};
Physical Curve("inside") = {4, 8};
Physical Curve("outside") = {2, 6};
