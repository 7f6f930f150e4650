export function Moon({ phase, size }: { phase: number; size: number }) {
  // The lit part lies between the rim and the shadow's edge, which is half an ellipse.
  const edge = Math.cos(2 * Math.PI * phase);
  const waxing = phase < 0.5;
  const rim = `A 1 1 0 0 ${Number(waxing)} 0 1`;
  const shadow = `A ${Math.abs(edge)} 1 0 0 ${Number(waxing === edge < 0)} 0 -1`;
  return (
    <svg viewBox="-1 -1 2 2" width={size} height={size} aria-hidden="true">
      <circle r="1" fill="var(--line)" />
      <path d={`M 0 -1 ${rim} ${shadow}`} fill="var(--gold)" />
    </svg>
  );
}
