import { Test } from '@nestjs/testing';
import { Member, Members, MembersModule } from './members';
import { Email } from './values';

test('a member joins', async () => {
  const module = await Test.createTestingModule({ imports: [MembersModule] }).compile();
  const members = module.get(Members).join('7', 'a@example.test');

  expect(members).toHaveSameState([new Member('7', Email.create('a@example.test'))]);
  expect(members).not.toHaveSameState([new Member('7', Email.create('b@example.test'))]);
});
