// A vessel of 20 mm that branches into one of 16 mm and one of 12 mm, for gmsh.
// With `trim` its ends are cut to the box of blockMeshDict, and named.
SetFactory("OpenCASCADE");
DefineConstant[ trim = 0 ];

Cylinder(1) = {-0.01, 0, 0, 0.07, 0, 0, 0.01};
Sphere(2) = {0.06, 0, 0, 0.0105};
Cylinder(3) = {0.06, 0, 0, 0.075, 0.035, 0, 0.008};
Cylinder(4) = {0.06, 0, 0, 0.075, -0.045, 0, 0.006};
BooleanUnion(5) = { Volume{1}; Delete; }{ Volume{2, 3, 4}; Delete; };

If (trim)
    Box(6) = {0, -1, -1, 0.12, 2, 2};
    BooleanIntersection(7) = { Volume{5}; Delete; }{ Volume{6}; Delete; };
    inlet() = Surface In BoundingBox{-1e-3, -1, -1, 1e-3, 1, 1};
    outlet() = Surface In BoundingBox{0.119, -1, -1, 0.121, 1, 1};
    walls() = Surface{:};
    walls() -= {inlet(), outlet()};

    Physical Surface("inlet") = inlet();
    Physical Surface("outlet") = outlet();
    Physical Surface("walls") = walls();
    Physical Volume("fluid") = {7};
EndIf
