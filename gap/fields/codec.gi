# How scalars cross the boundary to the kernel.

_LSAC.RationalCodec := rec(
  field := rec( kind := "rationals" ), domain := Rationals, encode := IdFunc, decode := IdFunc,
  encodeTable := IdFunc, encodeRows := IdFunc, decodeRows := IdFunc );

_LSAC.Codec := function( caller, rings, scalars )
  local ring;
  for ring in rings do
    if not ( IsIdenticalObj( ring[2], Rationals ) or IsIdenticalObj( ring[2], Integers ) ) then
      _LSAC.Error( caller, "<", ring[1], "> is defined over ", _LSAC.Shown( ring[2] ),
                   ", which is not supported" );
    fi;
  od;
  return _LSAC.RationalCodec;
end;

_LSAC.FieldOfScalars := function( caller, name, scalars )
  local scalar;
  for scalar in scalars do
    if not IsRat( scalar ) then
      _LSAC.Error( caller, "<", name, "> has the entry ", _LSAC.Shown( scalar ),
                   ", which is not a supported scalar" );
    fi;
  od;
  return Rationals;
end;

_LSAC.IsScalarOf := { domain, scalar } -> scalar in domain;
