// Half of a strip footing, 2 m wide, on a layer of soil. Mesh with: gmsh -2 footing.geo
Point(1) = {0, 0, 0, 0.25}; Point(2) = {1, 0, 0, 0.06}; Point(3) = {8, 0, 0, 0.7};
Point(4) = {8, -5, 0, 1.2}; Point(5) = {0, -5, 0, 0.8};
Line(1) = {2, 1}; Line(2) = {1, 5}; Line(3) = {5, 4}; Line(4) = {4, 3}; Line(5) = {3, 2};
Curve Loop(1) = {1:5}; Plane Surface(1) = {1};
Physical Surface("soil") = {1};
Physical Curve("footing") = {1}; Physical Curve("sides") = {2, 4}; Physical Curve("base") = {3};
Mesh.ElementOrder = 2;
