// A quarter section of a round bar whose radius is 1.8% less in the middle. Mesh with: gmsh -2 bar.geo
Point(1) = {0, 0, 0}; Point(2) = {0.982 * 6.413, 0, 0}; Point(3) = {6.413, 26.667, 0}; Point(4) = {0, 26.667, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {4, 3}; Line(4) = {1, 4};
Curve Loop(1) = {1, 2, -3, -4}; Plane Surface(1) = {1};
Transfinite Curve{1, 3} = 6; Transfinite Curve{2, 4} = 21 Using Progression 1.14;
Transfinite Surface{1}; Recombine Surface{1};
Physical Surface("steel") = {1};
Physical Curve("middle") = {1}; Physical Curve("end") = {3}; Physical Curve("axis") = {4};
Mesh.ElementOrder = 2; Mesh.SecondOrderIncomplete = 1;
