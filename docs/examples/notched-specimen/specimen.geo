// A quarter section of a round bar, 10 mm across, with a semicircular notch. Mesh with: gmsh -2 specimen.geo
Point(1) = {0, 0, 0, 0.22}; Point(2) = {4, 0, 0, 0.1}; Point(3) = {5, 0, 0}; Point(4) = {5, 1, 0, 0.15};
Point(5) = {5, 5, 0, 0.7}; Point(6) = {0, 5, 0, 0.7};
Line(1) = {1, 2}; Circle(2) = {2, 3, 4}; Line(3) = {4, 5}; Line(4) = {5, 6}; Line(5) = {6, 1};
Curve Loop(1) = {1:5}; Plane Surface(1) = {1};
Physical Surface("steel") = {1};
Physical Curve("ligament") = {1}; Physical Curve("top") = {4}; Physical Curve("axis") = {5};
Mesh.ElementOrder = 2;
