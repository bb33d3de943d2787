// A design's declarations share their names (Plant, Converter, Peak) with the mathematics that they are lowered to.
global using Declared = DesignAsCode.Language.Designs;
