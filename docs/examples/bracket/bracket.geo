// A steel wall bracket cut from a T section, in mm. The wall is the plane x = 0 and z points up.
//
//   gmsh -3 bracket.geo                        about 17,000 unknowns
//   gmsh -3 bracket.geo -setnumber size 2.6    about 100,000
//
// Groups: steel (the volume), wall (the back of the flange), pin (the bore at the tip).

SetFactory("OpenCASCADE");
DefineConstant[ size = 6 ]; // the length of an edge in the arm

height = 80; width = 76; flange = 8; corner = 10; // the plate on the wall
web = 10; fillet = 8;                             // the arm, and its blend into the plate
reach = 120; eye = 17; bore = 9;                  // the pin: its distance from the wall, and two radii
bolt = 4.5;
toe = flange + fillet;
holes[] = {}; cheeks[] = {};

// The plate, with rounded corners and four bolt holes.
Rectangle(1) = {-height/2, -width/2, 0, height, width, corner};
Rotate {{0, 1, 0}, {0, 0, 0}, Pi/2} { Surface{1}; }
plate[] = Extrude {flange, 0, 0} { Surface{1}; };
For y In {-1 : 1 : 2}
  For z In {-1 : 1 : 2}
    holes[] += newv;
    Cylinder(newv) = {-1, y * (width/2 - 12), z * (height/2 - 12), flange + 2, 0, 0, bolt};
  EndFor
EndFor

// The arm's outline: full height over the fillets, then tangent to the eye.
slope = Atan(height/2 / (reach - toe)) - Asin(eye / Hypot(height/2, reach - toe));
side = web/2 + fillet;
p = newp;
Point(p) = {flange, -side, height/2};
Point(p + 1) = {toe, -side, height/2};
Point(p + 2) = {reach + eye * Sin(slope), -side, eye * Cos(slope)};
Point(p + 3) = {reach + eye * Sin(slope), -side, -eye * Cos(slope)};
Point(p + 4) = {toe, -side, -height/2};
Point(p + 5) = {flange, -side, -height/2};
Point(p + 6) = {reach, -side, 0};
c = newc;
Line(c) = {p, p + 1};
Line(c + 1) = {p + 1, p + 2};
Circle(c + 2) = {p + 2, p + 6, p + 3};
Line(c + 3) = {p + 3, p + 4};
Line(c + 4) = {p + 4, p + 5};
Line(c + 5) = {p + 5, p};
outline = newll; Curve Loop(outline) = {c : c + 5};
face = news; Plane Surface(face) = {outline};
arm[] = Extrude {0, 2 * side, 0} { Surface{face}; };

// Both cheeks are milled down to the web, which leaves the fillets.
For y In {-1 : 1 : 2}
  cheeks[] += newv;
  Box(newv) = {toe, y * side - fillet, -height, 2 * reach, 2 * fillet, 2 * height};
  cheeks[] += newv;
  Cylinder(newv) = {toe, y * side, -height, 0, 0, 2 * height, fillet};
EndFor

// Two lightening holes and the bore.
x[] = {44, 85, reach};
radius[] = {18, 12, bore};
For i In {0 : 2}
  holes[] += newv;
  Cylinder(newv) = {x[i], -width, 0, 0, 2 * width, 0, radius[i]};
EndFor

milled[] = BooleanDifference { Volume{arm[1]}; Delete; }{ Volume{cheeks[]}; Delete; };
blank[] = BooleanUnion { Volume{plate[1]}; Delete; }{ Volume{milled[]}; Delete; };
part[] = BooleanDifference { Volume{blank[]}; Delete; }{ Volume{holes[]}; Delete; };

e = 0.1;
Physical Volume("steel") = {part[]};
Physical Surface("wall") = Surface In BoundingBox {-e, -width, -height, e, width, height};
Physical Surface("pin") = Surface In BoundingBox {reach - bore - e, -web, -bore - e, reach + bore + e, web, bore + e};

// The arm carries the stress, so the plate is meshed twice as coarsely.
Field[1] = MathEval;
Field[1].F = Sprintf("%g * max(1, min(2, 2 - (x - %g) / %g))", size, flange, fillet);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromCurvature = 1;
Mesh.MinimumElementsPerTwoPi = 48 / size;
Mesh.OptimizeThreshold = 0.5; // a sliver would fold when its edges are curved
Mesh.ElementOrder = 2;
Mesh.HighOrderOptimize = 1;
Mesh.MshFileVersion = 4.1;
