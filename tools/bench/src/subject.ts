/** Who is measured, and against which server. */
export interface Subject {
  name: string;
  url: string;
}
