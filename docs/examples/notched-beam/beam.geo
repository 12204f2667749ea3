// A notched beam, 400 by 100 mm. Mesh with: gmsh -2 beam.geo -setnumber size 8 -o coarse.msh
DefineConstant[size = 5];
xs[] = {0, 20, 196, 196, 204, 204, 380, 400, 400, 210, 200, 190, 0};
ys[] = {0, 0, 0, 30, 30, 0, 0, 0, 100, 100, 100, 100, 100};
For i In {0:12}
  Point(i + 1) = {xs[i], ys[i], 0};
EndFor
For i In {1:13}
  Line(i) = {i, i % 13 + 1};
EndFor
Curve Loop(1) = {1:13}; Plane Surface(1) = {1};
Field[1] = Box; Field[1].VIn = size; Field[1].VOut = 40; Field[1].Thickness = 45;
Field[1].XMin = 186; Field[1].XMax = 214; Field[1].YMin = 26; Field[1].YMax = 100;
Background Field = 1; Mesh.MeshSizeExtendFromBoundary = 0;
Physical Surface("concrete") = {1};
Physical Curve("platen") = {10, 11}; Physical Point("left") = {2}; Physical Point("right") = {7};
Mesh.ElementOrder = 2;
