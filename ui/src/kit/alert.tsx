/** A message that screen readers announce as soon as it appears. */
export function Alert({ className = "notice", children }: { className?: string; children: React.ReactNode }) {
  return (
    <p className={className} role="alert">
      {children}
    </p>
  );
}
