import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Writes a self-signed certificate for loopback, under the names that PostgreSQL looks for. */
export function makeCertificate(folder, options = {}) {
  const [certificate, key] = [join(folder, "server.crt"), join(folder, "server.key")];
  const request = ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=127.0.0.1"];
  execFileSync("openssl", [...request, "-out", certificate, "-keyout", key], { ...options, stdio: "ignore" });
  return { certificate, key };
}
