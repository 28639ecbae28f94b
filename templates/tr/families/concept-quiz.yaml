title: Kavram soruları
statement:
  choose: Her sorunun tek bir doğru seçeneği vardır. Bu seçeneğin harfini kutuya yazınız.
