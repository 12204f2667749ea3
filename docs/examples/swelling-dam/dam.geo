// A gravity dam, 40 m high, on rock; the reservoir is on the left. Mesh with: gmsh -2 dam.geo
h = 4.5;
Point(1) = {0, 0, 0, h}; Point(2) = {4, 0, 0, h}; Point(3) = {32, 0, 0, h};
Point(4) = {7, 33, 0, h}; Point(5) = {7, 40, 0, h}; Point(6) = {4, 40, 0, h}; Point(7) = {0, 40, 0, h};
Point(8) = {-20, 0, 0, 4 * h}; Point(9) = {-20, -20, 0, 4 * h}; Point(10) = {52, -20, 0, 4 * h}; Point(11) = {52, 0, 0, 4 * h};
Line(1) = {1, 2}; Line(2) = {2, 6}; Line(3) = {6, 7}; Line(4) = {7, 1};
Line(5) = {2, 3}; Line(6) = {3, 4}; Line(7) = {4, 5}; Line(8) = {5, 6};
Line(9) = {1, 8}; Line(10) = {8, 9}; Line(11) = {9, 10}; Line(12) = {10, 11}; Line(13) = {11, 3};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Curve Loop(2) = {5:8, -2}; Plane Surface(2) = {2};
Curve Loop(3) = {9:13, -5, -1}; Plane Surface(3) = {3};
Physical Surface("dam") = {1, 2}; Physical Surface("wet_zone") = {1}; Physical Surface("rock") = {3};
Physical Curve("upstream") = {4}; Physical Curve("downstream") = {6, 7}; Physical Curve("far_rock") = {10:12};
Mesh.ElementOrder = 2;
