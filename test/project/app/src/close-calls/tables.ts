export class Member {
  name = '';
}
